/* The cache of forms: each token is analysed once. */
#include "tables.h"

uint64_t hash_of(const Kernel *k, Text text) {
    uint64_t hash = k->seed ^ text.size, word = 0;
    size_t at = 0;
    for (; at + 8 < text.size; at += 8) {
        memcpy(&word, text.bytes + at, 8);
        hash = (hash ^ word) * 0x9E3779B97F4A7C15u;
        hash ^= hash >> 29;
    }
    if (text.size >= 8) memcpy(&word, text.bytes + text.size - 8, 8);
    else while (at < text.size) word = word << 8 | (uint8_t)text.bytes[at++];
    hash = (hash ^ word) * 0x9E3779B97F4A7C15u;
    hash = (hash ^ hash >> 32) * 0xD6E8FEB86659FD93u;
    return hash ^ hash >> 32;
}

static bool add_slots(Kernel *k) {
    size_t count = k->slot_count ? 4 * k->slot_count : 512;
    Slot *slots = calloc(count, sizeof(Slot));
    if (!slots) return PyErr_NoMemory();
    for (size_t old = 0; old < k->slot_count; old++) {
        if (!k->slots[old].form) continue;
        size_t at = k->slots[old].hash & (count - 1);
        while (slots[at].form) at = (at + 1) & (count - 1);
        slots[at] = k->slots[old];
    }
    free(k->slots);
    k->memory += (count - k->slot_count) * sizeof(Slot);
    k->slots = slots;
    k->slot_count = count;
    return true;
}

Form *form_with_hash(Kernel *k, Text text, uint64_t hash) {
    if (4 * k->form_count >= 3 * k->slot_count && !add_slots(k)) return NULL;
    size_t at = hash & (k->slot_count - 1);
    for (Form *form; (form = k->slots[at].form); at = (at + 1) & (k->slot_count - 1))
        if (k->slots[at].hash == hash && form->size == text.size &&
            !memcmp(form->bytes, text.bytes, text.size))
            return form;
    if (text.size > INT32_MAX) return (Form *)PyErr_NoMemory();
    Form *form = allocate(k, offsetof(Form, bytes) + text.size);
    if (!form) return NULL;
    memset(form, 0, offsetof(Form, bytes));
    memcpy(form->bytes, text.bytes, text.size);
    form->size = (uint32_t)text.size;
    form->letters = count_letters(text.bytes, text.size);
    k->slots[at] = (Slot){form, hash};
    k->form_count++;
    return form;
}

/* An edit cuts letters from both ends of a plain word, and adds a prefix and a suffix. For any
 * other word it is all suffix. The result shares the form's bytes where it can. */
bool apply_edit(Kernel *k, Ref ref, const Plain *plain, const Form *form, Text *result) {
    const Cell *edit = block_at(k, ref, EDIT);
    Text prefix = string_at(k, edit[EDIT_PREFIX]), suffix = string_at(k, edit[EDIT_SUFFIX]);
    char stem[2 * LONGEST_WORD];
    size_t size = 0, front = edit[EDIT_FRONT], back = edit[EDIT_BACK];
    if (plain && back < plain->size)
        size = spell(k, plain, front, plain->size - back, (int)edit[EDIT_CASE], stem);
    *result = (Text){form->bytes, prefix.size + size + suffix.size};
    if (!prefix.size && result->size <= form->size && !memcmp(form->bytes, stem, size) &&
        !memcmp(form->bytes + size, suffix.bytes, suffix.size))
        return true;
    char *bytes = result->size <= INT32_MAX ? allocate(k, result->size) : (char *)PyErr_NoMemory();
    if (!bytes) return false;
    memcpy(bytes, prefix.bytes, prefix.size);
    memcpy(bytes + prefix.size, stem, size);
    memcpy(bytes + prefix.size + size, suffix.bytes, suffix.size);
    result->bytes = bytes;
    return true;
}

bool take_record(Kernel *k, Form *form, Ref ref, const Plain *plain) {
    const Cell *record = block_at(k, ref, RECORD);
    Cells stored = list_at(k, record[RECORD_VIEWS], VIEW);
    if (!stored.size || stored.size > MOST_RIVALS) {
        k->damaged = true;
        stored = (Cells){NOTHING, 1};
    }
    Cells choices = list_at(k, k->pools[TAG_POOL].size ? record[RECORD_CHOICES] : 0, 1);
    View *views = allocate(k, stored.size * sizeof(View));
    if (!views) return false;
    Text key = {0}, lemma;
    for (size_t i = 0; i < stored.size; i++) {
        const Cell *view = stored.cells + i * VIEW;
        bool same_key = i && view[VIEW_KEY] == view[VIEW_KEY - VIEW];
        if (!same_key && !apply_edit(k, view[VIEW_KEY], plain, form, &key)) return false;
        if (view[VIEW_LEMMA] == view[VIEW_KEY]) lemma = key;
        else if (!apply_edit(k, view[VIEW_LEMMA], plain, form, &lemma)) return false;
        views[i] = (View){.key = key.bytes, .key_size = (uint32_t)key.size,
                          .lemma = lemma.bytes, .lemma_size = (uint32_t)lemma.size,
                          .profile = view[VIEW_PROFILE], .choices = i < choices.size ? choices.cells[i] : 0,
                          .roles = roles_in(k, view[VIEW_PROFILE])};
    }
    form->views = views;
    form->view_count = (uint8_t)stored.size;
    form->needs_mending = record[RECORD_MARKS] & NEEDS_MENDING;
    form->rivals = record[RECORD_RIVALS];
    return true;
}

/* The definition is told how many cells the pool of its answers holds. It gives cells to add to
 * that pool, which end with the form's record. */
static bool ask_for_record(Kernel *k, Form *form) {
    PyObject *answer = PyObject_CallFunction(k->ask_record, "s#n", form->bytes,
                                             (Py_ssize_t)form->size, (Py_ssize_t)k->asked.size);
    char *bytes;
    Py_ssize_t size;
    bool taken = answer && !PyBytes_AsStringAndSize(answer, &bytes, &size) &&
                 grow(&k->asked, (size_t)size / sizeof(Cell), sizeof(Cell));
    if (taken) {
        size_t count = (size_t)size / sizeof(Cell);
        memcpy((Cell *)k->asked.items + k->asked.size, bytes, count * sizeof(Cell));
        k->asked.size += count;
        k->memory += 2 * (size_t)size;
        k->pools[ASKED_POOL] = (Cells){k->asked.items, k->asked.size};
    }
    Py_XDECREF(answer);
    return taken && take_record(k, form, (Ref)ASKED_POOL << 30 | (Ref)(k->asked.size - RECORD), NULL);
}

bool analyse(Kernel *k, Form *form) {
    if (form->views) return true;
    Plain plain;
    Found found = {0};
    if (read_plain(k, text_of(form), &plain) && !look_up(k, &plain, &found)) return false;
    if (found.record) return take_record(k, form, found.record, &plain);
    Ref sign = record_of_sign(k, text_of(form));
    return sign ? take_record(k, form, sign, NULL) : ask_for_record(k, form);
}

/* The cache of forms: each token is analysed once. */
#include "tables.h"

static bool add_slots(Kernel *k) {
    size_t count = k->slot_count ? 4 * k->slot_count : 512;
    Slot *slots = large_block(count * sizeof(Slot));
    if (!slots) return false;
    memset(slots, 0, count * sizeof(Slot));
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

static inline View **views_of(const Form *form) { return (View **)(form->view + 1); }

/* Fill in one of the form's views. They all have the key of the first. */
static bool read_view(Kernel *k, const Form *form, Cell number, const Word *word, View *view) {
    const Cell *record = block_at(k, form->record, RECORD);
    const Cell *stored = item_at(k, record[RECORD_VIEWS], VIEW, number);
    Text key = number ? (Text){form->view->key, form->view->key_size} : (Text){0}, lemma;
    if (!number && !apply_edit(k, stored[VIEW_KEY], word, text_of(form), false, &key)) return false;
    if (stored[VIEW_LEMMA] == stored[VIEW_KEY] && !form->head.keeps_case) lemma = key;
    else if (!apply_edit(k, stored[VIEW_LEMMA], word, text_of(form), true, &lemma)) return false;
    Ref profile = profile_for(k, form, stored[VIEW_PROFILE]);
    *view = (View){.key = key.bytes,
                   .key_size = (uint32_t)key.size,
                   .lemma = lemma.bytes,
                   .lemma_size = (uint32_t)lemma.size,
                   .prints = {fingerprint(key), fingerprint(lemma)},
                   .profile = profile,
                   .roles = roles_in(k, profile)};
    if (k->pools[TAG_POOL].size) view->choices = *item_at(k, record[RECORD_CHOICES], 1, number);
    return true;
}

bool take_record(Kernel *k, Form *form, Ref ref, const Word *word) {
    const Cell *record = block_at(k, ref, RECORD);
    size_t count = record[RECORD_RIVALS] ? list_at(k, record[RECORD_VIEWS], VIEW).size : 0;
    form->view_count = (uint8_t)(count < MOST_RIVALS ? count : MOST_RIVALS);
    form->record = ref;
    form->rivals = record[RECORD_RIVALS];
    form->head = word ? word->head : (Head){0};
    form->needs_mending = record[RECORD_MARKS] & NEEDS_MENDING;
    View *view = allocate(k, sizeof(View) + form->view_count * sizeof(View *));
    if (!view || !read_view(k, form, 0, word, view)) return false;
    form->view = view;
    for (size_t n = 0; n < form->view_count; n++) views_of(form)[n] = NULL;
    return true;
}

/* The view of a lemma is made when that is first chosen, since most lemmas of a guess never are. */
View *view_of(Kernel *k, Form *form, Cell number) {
    if (!number || number >= form->view_count) {
        k->damaged = true;
        return form->view;
    }
    if (views_of(form)[number]) return views_of(form)[number];
    Word word;
    bool is_word = read_word(k, text_of(form), &word) && form->head.size <= word.size;
    word.head = form->head;
    View *view = allocate(k, sizeof(View));
    if (!view || !read_view(k, form, number, is_word ? &word : NULL, view)) return NULL;
    return views_of(form)[number] = view;
}

/* Drop what the maker has made for any view. */
void unmake(Kernel *k) {
    for (size_t i = 0; i < k->slot_count; i++) {
        Form *form = k->slots[i].form;
        if (!form || !form->view) continue;
        form->view->made = NULL;
        for (size_t n = 0; n < form->view_count; n++)
            if (views_of(form)[n]) views_of(form)[n]->made = NULL;
    }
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
    return taken &&
           take_record(k, form, (Ref)ASKED_POOL << 30 | (Ref)(k->asked.size - RECORD), NULL);
}

bool analyse(Kernel *k, Form *form) {
    if (form->view) return true;
    Word word;
    Found found;
    if (!look_up(k, text_of(form), &word, &found)) return false;
    return found.record ? take_record(k, form, found.record, &word) : ask_for_record(k, form);
}

/* Reading a token's characters, and spelling its key and lemmas by their edits. */
#include "tables.h"

/* Among native letters, ASCII ones that all look like native ones are read as those. */
static void mend(const Kernel *k, Word *word) {
    for (size_t i = 0; i < word->size; i++)
        if (word->points[i] < 128 && !k->look_alikes[word->points[i]]) return;
    for (size_t i = 0; i < word->size; i++) {
        if (word->points[i] < 128) word->points[i] = (uint16_t)k->look_alikes[word->points[i]];
        word->codes[i] = cell_of(k, word->points[i]) & CODE;
    }
    word->scripts = 1 << NATIVE;
    word->is_mended = true;
}

/* Whether the automata have a code for each character. This sets no exception. */
bool read_word(const Kernel *k, Text text, Word *word) {
    size_t count = 0, capitals = 0, letters = 0, size;
    unsigned scripts = 0;
    for (size_t at = 0; at < text.size; at += size) {
        uint32_t point = point_at(text, at, &size);
        Cell cell = cell_of(k, point);
        if (!(cell & CODE) || count == LONGEST_WORD) return false;
        capitals += (cell & IS_CAPITAL) != 0;
        letters += script_of(cell) < DIGIT;
        scripts |= 1u << script_of(cell);
        word->codes[count] = cell & CODE;
        word->points[count++] = (uint16_t)point;
    }
    word->size = count;
    word->head = (Head){0};
    word->scripts = scripts;
    word->is_mended = false;
    if (scripts == (1 << NATIVE | 1 << ASCII)) mend(k, word);
    if (!capitals) word->letter_case = LOWER;
    else if (capitals == 1 && cell_of(k, word->points[0]) & IS_CAPITAL) word->letter_case = CAPITAL;
    else word->letter_case = capitals == letters ? CAPITALS : MIXED_CASE;
    return count;
}

/* Write some characters of the word in a letter case, in three bytes each at most. */
size_t spell(const Kernel *k, const Word *word, size_t from, size_t to, int letter_case,
             char *out) {
    size_t size = 0;
    bool as_written =
        letter_case == AS_WRITTEN || (letter_case == LOWER && word->letter_case == LOWER);
    for (size_t i = from; i < to; i++) {
        uint32_t point = word->points[i];
        if (!as_written) {
            bool wants_capital = letter_case == CAPITALS || (letter_case == CAPITAL && i == from);
            Cell cell = cell_of(k, point);
            if (wants_capital != ((cell & IS_CAPITAL) != 0)) point = cell >> 16;
        }
        if (point >= 0x800) out[size++] = (char)(0xE0 | point >> 12);
        if (point >= 0x80)
            out[size++] = (char)(point >= 0x800 ? 0x80 | (point >> 6 & 63) : 0xC0 | point >> 6);
        out[size++] = (char)(point >= 0x80 ? 0x80 | (point & 63) : point);
    }
    return size;
}

/* An edit copies the word's head, cuts letters from both ends of the rest, and puts a prefix and a
 * suffix round that. Without a word it is all suffix. The result shares the bytes of the
 * word's text if it can. */
bool apply_edit(Kernel *k, Ref ref, const Word *word, Text text, bool is_lemma, Text *result) {
    const Cell *edit = block_at(k, ref, EDIT);
    Text prefix = string_at(k, edit[EDIT_PREFIX]), suffix = string_at(k, edit[EDIT_SUFFIX]);
    size_t front = edit[EDIT_FRONT], back = edit[EDIT_BACK];
    bool keeps_all = !(front | back | edit[EDIT_CASE] | prefix.size | suffix.size);
    if (keeps_all && word && word->letter_case == LOWER && !word->is_mended) {
        *result = text;
        return true;
    }
    char kept[3 * LONGEST_WORD];
    size_t head = 0, size = 0;
    if (word) {
        bool is_lowered = edit[EDIT_LOWERS_HEAD] && !(is_lemma && word->head.keeps_case);
        size = head = spell(k, word, 0, word->head.size, is_lowered ? LOWER : AS_WRITTEN, kept);
    }
    if (word && front < word->size && back < word->size)
        size += spell(k, word, word->head.size + front, word->size - back, (int)edit[EDIT_CASE],
                      kept + head);
    *result = (Text){text.bytes, prefix.size + size + suffix.size};
    if (!prefix.size && result->size <= text.size && !memcmp(text.bytes, kept, size) &&
        !memcmp(text.bytes + size, suffix.bytes, suffix.size))
        return true;
    char *bytes = result->size <= INT32_MAX ? allocate(k, result->size) : (char *)PyErr_NoMemory();
    if (!bytes) return false;
    if (prefix.size) {
        memcpy(bytes, kept, head);
        memcpy(bytes + head, prefix.bytes, prefix.size);
        memcpy(bytes + head + prefix.size, kept + head, size - head);
    } else {
        memcpy(bytes, kept, size);
    }
    memcpy(bytes + prefix.size + size, suffix.bytes, suffix.size);
    result->bytes = bytes;
    return true;
}

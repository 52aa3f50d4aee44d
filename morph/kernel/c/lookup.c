/* Finding a plain word's record in the tables, among the listed words or by its ending. */
#include "tables.h"

enum { WORD_START = 1, WORD_END = 2 };  /* two codes that no letter has */

/* The record of a text that is one common sign, or 0. They are listed as (code point, record). */
Ref record_of_sign(Kernel *k, Text text) {
    size_t size;
    uint32_t point = text.size ? point_at(text, 0, &size) : 0;
    if (!point || size != text.size) return 0;
    Cells signs = list_at(k, k->signs, 2);
    for (size_t i = 0; i < signs.size; i++)
        if (signs.cells[2 * i] == point) return signs.cells[2 * i + 1];
    return 0;
}

/* Whether the text is a plain word. This sets no exception. */
bool read_plain(const Kernel *k, Text text, Plain *plain) {
    size_t capitals = 0, size;
    Cell first = 0;
    plain->size = 0;
    for (size_t at = 0; at < text.size; at += size) {
        uint32_t point = point_at(text, at, &size);
        Cell cell = cell_of(k, point);
        if (!at) first = cell;
        if (!(cell & CODE) || (cell ^ first) & SCRIPT || plain->size == LONGEST_WORD) return false;
        capitals += (cell & IS_CAPITAL) != 0;
        plain->codes[plain->size] = cell & CODE;
        plain->points[plain->size++] = (uint16_t)(cell & IS_CAPITAL ? cell >> 16 : point);
    }
    plain->letter_case = !capitals ? LOWER : capitals == 1 ? CAPITAL : CAPITALS;
    return plain->size && (!capitals || capitals == plain->size || (capitals == 1 && first & IS_CAPITAL));
}

/* Write some letters of the word in a letter case, in two bytes each at most. */
size_t spell(const Kernel *k, const Plain *plain, size_t from, size_t to, int letter_case, char *out) {
    size_t size = 0;
    for (size_t i = from; i < to; i++) {
        uint32_t point = plain->points[i];
        if (letter_case == CAPITALS || (letter_case == CAPITAL && i == from))
            point = cell_of(k, point) >> 16;
        if (point >= 0x80) out[size++] = (char)(0xC0 | (point >> 6 & 31));
        out[size++] = (char)(point >= 0x80 ? 0x80 | (point & 63) : point);
    }
    return size;
}

/* The word's value in an automaton, plus one; 0 if it has none. */
Cell value_of(Kernel *k, int automaton, const Plain *plain) {
    Cells cells = k->automata[automaton];
    Cell state = root_of(cells);
    for (size_t i = 0; i < plain->size && state; i++) state = step(cells, state, plain->codes[i]);
    return value_at(cells, state);
}

/* Whether a lemma that the table of terms lacks may have a term other than itself. A whole table
 * lists the endings of derived words, backwards after a mark. An unlisted name is never derived. */
bool may_be_derived(Kernel *k, const Plain *plain) {
    Cells terms = k->automata[TERMS];
    Cell state = step(terms, root_of(terms), WORD_END);
    if (!state) return true;
    for (size_t i = plain->size; i-- && state && plain->letter_case == LOWER;)
        if (value_at(terms, state = step(terms, state, plain->codes[i]))) return true;
    return false;
}

/* What the definition must be asked, because of some letters that the word holds. */
static int triggered(const Kernel *k, const Plain *plain) {
    Cells cells = k->automata[TRIGGERS];
    uint8_t codes[LONGEST_WORD + 2] = {WORD_START};
    memcpy(codes + 1, plain->codes, plain->size);
    codes[plain->size + 1] = WORD_END;
    int asks = 0;
    for (size_t from = 0; from <= plain->size; from++) {
        Cell state = root_of(cells);
        for (size_t i = from; i < plain->size + 2 && state; i++) {
            state = step(cells, state, codes[i]);
            if (value_at(cells, state)) asks |= (int)(value_at(cells, state) - 1);
        }
    }
    return asks;
}

/* The key of an ending is a mark for the letter case, the word's prefix, a mark, and the ending
 * backwards. The longest ending decides, provided that it leaves the word a stem. */
static Ref by_ending(const Kernel *k, const Plain *plain) {
    Cells prefixes = k->automata[PREFIXES], endings = k->automata[ENDINGS];
    size_t prefix = 0;
    Cell state = root_of(prefixes);
    for (size_t i = 0; i < plain->size && state; i++)
        if (value_at(prefixes, state = step(prefixes, state, plain->codes[i]))) prefix = i + 1;

    state = step(endings, root_of(endings), plain->letter_case ? WORD_START : WORD_END);
    for (size_t i = 0; i < prefix; i++) state = step(endings, state, plain->codes[i]);
    state = step(endings, state, WORD_END);
    Cell value = 0;
    for (size_t i = plain->size; i-- && state;) {
        if (!value_at(endings, state = step(endings, state, plain->codes[i]))) continue;
        if (i <= prefix) return 0;
        value = value_at(endings, state);
    }
    return value ? value - 1 : 0;
}

static int is_own_word(Kernel *k, const Plain *plain) {
    if (k->own_words == Py_None) return 0;
    char bytes[2 * LONGEST_WORD];
    PyObject *key = to_string((Text){bytes, spell(k, plain, 0, plain->size, LOWER, bytes)});
    int found = key ? PySequence_Contains(k->own_words, key) : -1;
    Py_XDECREF(key);
    return found;
}

/* The record is 0 if only the definition knows it. */
bool look_up(Kernel *k, const Plain *plain, Found *found) {
    *found = (Found){0};
    int own = is_own_word(k, plain);
    if (own) return own > 0;
    Cell listed = value_of(k, WORDS, plain);
    if (listed) {
        found->record = block_at(k, listed - 1, CASES)[plain->letter_case];
    } else if (plain->size > k->short_word && plain->letter_case != CAPITALS) {
        found->is_guess = true;
        found->asks = triggered(k, plain);
        if (!(found->asks & ASK_RECORD)) found->record = by_ending(k, plain);
    }
    return true;
}

/* Finding a token's record in the tables: as a listed word, by its ending, by its pattern, or as
 * one of the other tokens that they know. */
#include "tables.h"

enum { STRETCH = 1, PREFIX = 2 };

static Cell marks_of(Kernel *k, Ref record) {
    return record ? block_at(k, record, RECORD)[RECORD_MARKS] : 0;
}

/* Whether the tables have these letters as a word that may have the mark. */
static bool may_have(Kernel *k, Cell mark, const uint8_t *codes, size_t size) {
    Cell entry = value_of(k->automata[WORDS], codes, size);
    Ref record = entry ? block_at(k, entry - 1, CASES)[LOWER] : 0;
    return entry && (!record || marks_of(k, record) & mark);
}

/* Take back a guess for a word with letters that the definition may read otherwise: a prefix that
 * it parts from a listed word, a stretched letter, or letters that stand for one of a listed word.
 */
static void doubt(Kernel *k, const uint8_t *letters, size_t size, Found *found) {
    Cells triggers = k->automata[TRIGGERS];
    uint8_t codes[LONGEST_WORD + 2] = {WORD_START}, standard[LONGEST_WORD + 2];
    memcpy(codes + 1, letters, size);
    codes[size + 1] = WORD_END;
    size_t length = 0, done = 1;
    for (size_t from = 0; from <= size; from++) {
        Cell state = step(triggers, root_of(triggers), codes[from]);
        for (size_t last = from + 1; last < size + 2 && state; last++) {
            Cell value = value_at(triggers, state = step(triggers, state, codes[last]));
            if (!value--) continue;
            if (value == STRETCH) {
                found->record = 0;
            } else if (value == PREFIX) {
                if (last < size && may_have(k, PARTS_FROM_PREFIX, letters + last, size - last))
                    found->marks = 0;
            } else if (from >= done) {
                standard[length++] = (uint8_t)value;
                done = last + 1;
            }
        }
        if (from >= done) standard[length++] = codes[done++];
    }
    if (length >= size) return;
    if (value_of(k->automata[WORDS], standard, length)) found->record = 0;
    else doubt(k, standard, length, found);
}

/* The key of an ending is a mark for the letter case, the word's prefix, a mark, and the ending
 * backwards. The longest ending decides, provided that it stays clear of the prefix. */
static Ref by_ending(const Kernel *k, const Word *word) {
    Cells prefixes = k->automata[PREFIXES], endings = k->automata[ENDINGS];
    size_t prefix = 0;
    Cell state = root_of(prefixes);
    for (size_t i = 0; i < word->size && state; i++)
        if (value_at(prefixes, state = step(prefixes, state, word->codes[i]))) prefix = i + 1;

    state = step(endings, root_of(endings), (uint8_t)(1 + word->letter_case));
    for (size_t i = 0; i < prefix; i++) state = step(endings, state, word->codes[i]);
    state = step(endings, state, WORD_END);
    Cell value = 0;
    for (size_t i = word->size; i-- && state;) {
        if (!value_at(endings, state = step(endings, state, word->codes[i]))) continue;
        if (prefix && i <= prefix) return 0;
        value = value_at(endings, state);
    }
    return value ? value - 1 : 0;
}

static int is_own(Kernel *k, Text key) {
    PyObject *string = to_string(key);
    int found = string ? PySequence_Contains(k->own_words, string) : -1;
    Py_XDECREF(string);
    return found;
}

/* A word that the tables have, or a new one in native letters. */
static Found by_letters(Kernel *k, const Word *word) {
    Cell entry = value_of(k->automata[WORDS], word->codes, word->size);
    Found found = {.is_listed = entry};
    if (entry && word->letter_case < CASES)
        found.record = block_at(k, entry - 1, CASES)[word->letter_case];
    int last_case = word->size <= k->longest_acronym ? CAPITALS : CAPITAL;
    bool is_plain = word->scripts == 1 << NATIVE && word->letter_case <= last_case;
    if (!entry && is_plain && word->size > k->short_word) found.record = by_ending(k, word);
    found.marks = marks_of(k, found.record);
    if (!entry && found.record) doubt(k, word->codes, word->size, &found);
    return found;
}

/* A compound has the record of its last part, unless its first part may inflect too. */
static Ref by_last_part(Kernel *k, Text text, Word *word, const Cell *pattern) {
    size_t first = 0, start = text.size;
    while (first < word->size && word->points[first] != '-') first++;
    while (start && text.bytes[start - 1] != '-') start--;
    Word last;
    if (may_have(k, INFLECTS_IN_FRONT, word->codes, first) ||
        !read_word(k, (Text){text.bytes + start, text.size - start}, &last))
        return 0;
    Ref record = by_letters(k, &last).record;
    word->head = (Head){(uint8_t)(word->size - last.size), (uint8_t)pattern[PATTERN_SHAPE],
                        pattern[PATTERN_KEEPS_CASE]};
    return marks_of(k, record) & ENDS_COMPOUNDS ? record : 0;
}

/* ../patterns.py says what a word's pattern is. */
static Found by_pattern(Kernel *k, Text text, Word *word) {
    Cells patterns = k->automata[PATTERNS];
    Cell state = root_of(patterns);
    for (size_t i = 0, before = 0; i < word->size && state; i++) {
        uint8_t code = cell_of(k, word->points[i]) >> CODE_BITS & 15;
        if (code != before || (code & 7) > DIGIT) state = step(patterns, state, code);
        before = i ? code : 0;
    }
    if (!value_at(patterns, state)) return (Found){0};
    const Cell *pattern = block_at(k, value_at(patterns, state) - 1, PATTERN);
    word->head.size = (uint8_t)word->size;
    Ref record =
        pattern[PATTERN_SHAPE] ? by_last_part(k, text, word, pattern) : pattern[PATTERN_RECORD];
    Found found = {pattern[PATTERN_MARKS], record, false};
    if (word->scripts & 1 << NATIVE) doubt(k, word->codes, word->size, &found);
    return found;
}

/* What is found has no marks if only the tokenizer knows them, and no record if only the analyser
 * does. The record's edits are to be applied to `word`. */
bool look_up(Kernel *k, Text text, Word *word, Found *found) {
    *found = (Found){0};
    bool is_word = read_word(k, text, word);
    if (k->own_words != Py_None) {
        char key[3 * LONGEST_WORD];
        int own =
            is_own(k, is_word ? (Text){key, spell(k, word, 0, word->size, LOWER, key)} : text);
        if (own) return own > 0;
    }
    /* No word ends in a sign that cuts, and many runs do. */
    if (is_word && !(cell_of(k, word->points[word->size - 1]) & CUTS)) {
        *found = by_letters(k, word);
        if (!found->is_listed && !found->marks && !found->record)
            *found = by_pattern(k, text, word);
        if (found->record || found->is_listed) return true;
    }
    Ref record = probe(k->known_tokens, fingerprint(text));
    if (record) {
        *found = (Found){marks_of(k, record), record, true};
        *word = (Word){.letter_case = MIXED_CASE};
    }
    return true;
}

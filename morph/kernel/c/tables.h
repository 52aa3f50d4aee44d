/* The only way into the model's tables. A block that lies outside its pool reads as empty, and
 * marks the model as damaged, which ends the call in an error. */
#ifndef TABLES_H
#define TABLES_H

#include "kernel.h"

enum { WIDEST_BLOCK = 64, SLOT = 3, MOST_PROBES = 200 };
static const Cell NOTHING[WIDEST_BLOCK];

static inline const Cell *cells_or_null(Kernel *k, Ref ref, uint64_t count) {
    Cells pool = k->pools[ref >> 30];
    size_t position = ref & 0x3FFFFFFF;
    if (position < pool.size && count <= pool.size - position) return pool.cells + position;
    k->damaged = true;
    return NULL;
}

/* A block of fixed fields. */
static inline const Cell *block_at(Kernel *k, Ref ref, size_t width) {
    const Cell *cells = cells_or_null(k, ref, width);
    return cells ? cells : NOTHING;
}

/* A list is its number of items, then the items. `size` is in items. */
static inline Cells list_at(Kernel *k, Ref ref, size_t width) {
    Cell count = *block_at(k, ref, 1);
    const Cell *cells = cells_or_null(k, ref, 1 + (uint64_t)count * width);
    return cells ? (Cells){cells + 1, count} : (Cells){NOTHING, 0};
}

static inline const Cell *item_at(Kernel *k, Ref ref, size_t width, size_t number) {
    Cells list = list_at(k, ref, width);
    if (number < list.size) return list.cells + number * width;
    k->damaged = true;
    return NOTHING;
}

static inline size_t profile_width(const Kernel *k) { return PROFILE_COLUMNS + 2 * k->columns; }

static inline Cell roles_in(Kernel *k, Ref profile) { return *block_at(k, profile, 1); }

/* A compound takes the profile of its own shape from among those beside its last part's. */
static inline Ref profile_for(Kernel *k, const Form *form, Ref profile) {
    if (!form->head.shape) return profile;
    Cell distance = form->head.shape - 1 - block_at(k, profile, PROFILE_COLUMNS)[PROFILE_SHAPE];
    return profile + distance * (Ref)profile_width(k);
}

/* A string is its number of bytes, then the bytes. */
static inline Text string_at(Kernel *k, Ref ref) {
    Cell size = *block_at(k, ref, 1);
    const Cell *cells = cells_or_null(k, ref, 1 + ((uint64_t)size + 3) / 4);
    return cells ? (Text){(const char *)(cells + 1), size} : (Text){"", 0};
}

static inline Fingerprint from_cells(const Cell *cells) {
    return cells[0] | (Fingerprint)cells[1] << 32;
}

/* A slot holds a fingerprint and what it stands for, which is 0 in a free slot. */
static inline Cell probe(Cells slots, Fingerprint print) {
    size_t at = (size_t)print;
    for (int tries = 0; slots.size && tries < MOST_PROBES; tries++, at++) {
        const Cell *slot = slots.cells + (at & (slots.size - 1)) * SLOT;
        if (!slot[2] | (from_cells(slot) == print)) return slot[2];
    }
    return 0;
}

/* The table of characters has a cell for each code point, with these bits. Above them stands the
 * code point of a letter's other case. */
enum {
    CODE_BITS = 7,
    CODE = (1 << CODE_BITS) - 1, /* in the automata's alphabet; 0 if no word has the character */
    /* Then come three bits for its script. */
    IS_CAPITAL = 1 << 10,
    KNOWN = 1 << 11, /* it does not join the character next to it, as an accent would */
    CUTS = 1 << 12,
    MAY_START_EMOTICON = 1 << 13,
};
enum { WORD_START = 1, WORD_END = 2 }; /* two codes that no letter has */
enum { NATIVE = 1, ASCII, OTHER, DIGIT, IN_NUMBER, HYPHEN, UNDERSCORE };

static inline Cell cell_of(const Kernel *k, uint32_t point) {
    return point < k->characters.size ? k->characters.cells[point] : 0;
}

static inline unsigned script_of(Cell character) { return character >> CODE_BITS & 7; }

static inline bool is_digit(Cell character) { return script_of(character) == DIGIT; }

static inline bool is_letter(Cell character) {
    return character & CODE && script_of(character) < DIGIT;
}

/* The code point at a place in the text. One beyond 16 bits is no letter or sign, and reads as 0.
 * So do bytes that are no UTF-8: the definition is then asked about them, and refuses them. */
static inline uint32_t point_at(Text text, size_t at, size_t *size) {
    const uint8_t *b = (const uint8_t *)text.bytes + at;
    *size = b[0] < 0x80 ? 1 : b[0] < 0xE0 ? 2 : b[0] < 0xF0 ? 3 : 4;
    if (*size == 1) return b[0];
    if (*size > text.size - at || *size == 4 || b[0] < 0xC2 || starts_letter((char)b[1])) return 0;
    if (*size == 2) return (b[0] & 31u) << 6 | (b[1] & 63u);
    uint32_t point = (b[0] & 15u) << 12 | (b[1] & 63u) << 6 | (b[2] & 63u);
    return point < 0x800 || starts_letter((char)b[2]) ? 0 : point;
}

static inline Cell character_at(const Kernel *k, Text text, size_t at, size_t *size) {
    return cell_of(k, point_at(text, at, size));
}

/* An automaton, as ../packing.py lays it out. State 0 is none. */
static inline Cell root_of(Cells automaton) { return automaton.size ? automaton.cells[0] : 0; }

static inline Cell step(Cells automaton, Cell state, uint8_t code) {
    size_t at = (size_t)state + code;
    Cell arc = state && at < automaton.size ? automaton.cells[at] : 0;
    return arc >> 24 == code ? arc & 0xFFFFFF : 0;
}

/* Plus one; 0 if the state has none. */
static inline Cell value_at(Cells automaton, Cell state) { return step(automaton, state, 0); }

/* The value of a word's codes, plus one; 0 if it has none. */
static inline Cell value_of(Cells automaton, const uint8_t *codes, size_t size) {
    Cell state = root_of(automaton);
    for (size_t i = 0; i < size && state; i++) state = step(automaton, state, codes[i]);
    return value_at(automaton, state);
}

#endif

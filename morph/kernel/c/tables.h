/* The only way into the model's tables. A block that lies outside its pool reads as empty, and
 * marks the model as damaged, which ends the call in an error. */
#ifndef TABLES_H
#define TABLES_H

#include "kernel.h"

enum { WIDEST_BLOCK = 16 };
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

/* A profile is a list: its roles as bits, then for each column a list of fingerprints. */
static inline Cell roles_in(Kernel *k, Ref profile) { return *item_at(k, profile, 1, 0); }

/* A string is its number of bytes, then the bytes. */
static inline Text string_at(Kernel *k, Ref ref) {
    Cell size = *block_at(k, ref, 1);
    const Cell *cells = cells_or_null(k, ref, 1 + ((uint64_t)size + 3) / 4);
    return cells ? (Text){(const char *)(cells + 1), size} : (Text){"", 0};
}

/* The table of characters has a cell for each code point, with these bits. Above them stands the
 * code point of a letter's other case. */
enum {
    CODE = 0xFF,  /* in the automata's alphabet; 0 if no plain word has the character */
    IS_CAPITAL = 1 << 8,
    SCRIPT = 3 << 9,
    NUMERIC = 2 << 9,  /* the script of digits and of the signs inside numbers */
    KNOWN = 1 << 11,   /* it does not join the character next to it, as an accent would */
    CUTS = 1 << 12,
    MAY_START_EMOTICON = 1 << 13,
    IS_DIGIT = 1 << 14,
};

static inline Cell cell_of(const Kernel *k, uint32_t point) {
    return point < k->characters.size ? k->characters.cells[point] : 0;
}

static inline bool is_digit(Cell character) { return character & IS_DIGIT; }

/* The code point at a place in the text. One beyond 16 bits is no letter or sign, and reads as 0. */
static inline uint32_t point_at(Text text, size_t at, size_t *size) {
    const uint8_t *b = (const uint8_t *)text.bytes + at;
    *size = b[0] < 0x80 ? 1 : b[0] < 0xE0 ? 2 : b[0] < 0xF0 ? 3 : 4;
    if (*size > text.size - at || *size == 4) return 0;
    if (*size == 1) return b[0];
    if (*size == 2) return (b[0] & 31u) << 6 | (b[1] & 63u);
    return (b[0] & 15u) << 12 | (b[1] & 63u) << 6 | (b[2] & 63u);
}

static inline Cell character_at(const Kernel *k, Text text, size_t at, size_t *size) {
    return cell_of(k, point_at(text, at, size));
}

/* An automaton, as ../../model/automaton.py lays it out. State 0 is none. */
static inline Cell root_of(Cells automaton) { return automaton.size ? automaton.cells[0] : 0; }

static inline Cell value_at(Cells automaton, Cell state) {  /* plus one; 0 if it has none */
    return state && state < automaton.size ? automaton.cells[state] >> 8 : 0;
}

static inline Cell step(Cells automaton, Cell state, uint8_t code) {
    if (!state || state >= automaton.size) return 0;
    size_t arcs = automaton.cells[state] & 255;
    if (arcs >= automaton.size - state) return 0;
    const Cell *arc = automaton.cells + state + 1;
    for (; arcs > 1; arcs -= arcs / 2) arc += arc[arcs / 2] >> 24 <= code ? arcs / 2 : 0;
    return arcs && *arc >> 24 == code ? *arc & 0xFFFFFF : 0;
}

#endif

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

/* A string is its number of bytes, then the bytes. */
static inline Text string_at(Kernel *k, Ref ref) {
    Cell size = *block_at(k, ref, 1);
    const Cell *cells = cells_or_null(k, ref, 1 + ((uint64_t)size + 3) / 4);
    return cells ? (Text){(const char *)(cells + 1), size} : (Text){"", 0};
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
    for (const Cell *arc = automaton.cells + state + 1; arcs--; arc++)
        if (*arc >> 24 >= code) return *arc >> 24 == code ? *arc & 0xFFFFFF : 0;
    return 0;
}

#endif

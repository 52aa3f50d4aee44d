/* Finding the runs between spaces, some way ahead of their turn so that their memory is at hand
 * when it comes. */
#include "tables.h"

/* The first bytes of the characters that Python's str.split takes for white space. */
static const bool MAY_BE_SPACE[256] = {
    [9] = 1,  [10] = 1, [11] = 1, [12] = 1,   [13] = 1,   [28] = 1,   [29] = 1,
    [30] = 1, [31] = 1, [32] = 1, [0xC2] = 1, [0xE1] = 1, [0xE2] = 1, [0xE3] = 1,
};

/* The size of the white space character at a place in the text, or 0. */
static inline size_t space_at(Text text, size_t at) {
    const uint8_t *b = (const uint8_t *)text.bytes + at;
    if (!MAY_BE_SPACE[b[0]]) return 0;
    if (b[0] < 0x80) return 1;
    size_t size;
    uint32_t c = point_at(text, at, &size);
    bool is_space = c == 0x85 || c == 0xA0 || (c >= 0x2000 && c <= 0x200A) || c == 0x2028 ||
                    c == 0x2029 || c == 0x202F || c == 0x205F || c == 0x1680 || c == 0x3000;
    return is_space ? size : 0;
}

/* The bytes are tested eight at a time for one that may start a space. A space follows the text. */
static inline size_t end_of_run(Text text, size_t at) {
    const uint64_t ONES = 0x0101010101010101u;
    for (at++;;) {
        uint64_t bytes;
        memcpy(&bytes, text.bytes + at, 8);
        /* Each test sets the top bit of a byte that passes it. */
        uint64_t low = (bytes - '!' * ONES) & ~bytes, from_e0 = bytes & bytes << 1 & bytes << 2;
        uint64_t other = bytes ^ 0xC2 * ONES, is_c2 = (other - ONES) & ~other;
        uint64_t found = (low | is_c2 | from_e0) & 0x80 * ONES;
        if (!found) {
            at += 8;
            continue;
        }
        at += ((found & (0 - found)) >> 7) * 0x0001020304050607u >> 56; /* the first such byte */
        if (at == text.size || space_at(text, at)) return at;
        at++;
    }
}

/* Fetch the memory that looking up these runs will need. Each letter of a word waits for memory, so
 * the runs take turns, a letter each. This changes no answer, and uses up the texts. */
static void prepare_for(Kernel *k, Text *runs, size_t count) {
    Cells words = k->automata[WORDS];
    Cell states[AHEAD];
    uint8_t codes[AHEAD] = {0};
    for (size_t i = 0; i < count; i++) states[i] = root_of(words);
    for (bool is_first = true; count; is_first = false) {
        size_t left = 0, size = 0;
        for (size_t i = 0; i < count; i++) {
            Cell state = is_first ? states[i] : step(words, states[i], codes[i]);
            if (!is_first && !codes[i]) {
                if (state && state <= k->pools[LEMMA_POOL].size)
                    PREFETCH(k->pools[LEMMA_POOL].cells + state - 1);
                continue;
            }
            Cell next = runs[i].size ? character_at(k, runs[i], 0, &size) : 0;
            size_t used = is_letter(next) ? size : 0;
            codes[left] = used ? next & CODE : 0;
            runs[left] = (Text){runs[i].bytes + used, runs[i].size - used};
            states[left] = state;
            if (state < words.size) PREFETCH(words.cells + state + codes[left]);
            left += state != 0;
        }
        count = left;
    }
}

/* Up to AHEAD runs, from a place in the text on. */
size_t find_runs(Kernel *k, Text text, size_t at, Run *runs) {
    size_t count = 0, mask = k->slot_count - 1;
    for (; count < AHEAD; count++) {
        for (size_t space; at < text.size && (space = space_at(text, at));) at += space;
        if (at == text.size) break;
        size_t start = at;
        at = end_of_run(text, at);
        runs[count] = (Run){start, at, hash_with(k->seed, (Text){text.bytes + start, at - start})};
        if (k->slots) PREFETCH(k->slots + (runs[count].hash & mask));
    }
    Text unseen[AHEAD];
    size_t unseen_count = 0;
    for (size_t i = 0; k->slots && i < count; i++) {
        size_t slot = runs[i].hash & mask;
        slot = (slot + (k->slots[slot].hash != runs[i].hash)) & mask; /* or it is likely the next */
        uintptr_t form = (uintptr_t)k->slots[slot].form;
        for (uintptr_t line = 0; line < 3; line++) PREFETCH((void *)(form + 64 * line));
        unseen[unseen_count] = (Text){text.bytes + runs[i].start, runs[i].end - runs[i].start};
        unseen_count += k->slots[slot].hash != runs[i].hash;
    }
    prepare_for(k, unseen, unseen_count);
    return count;
}

/* What the features of a pass see around a word. ../../tagging/context.py is the definition. */
#include "tables.h"

enum {
    PASS_PLACES,
    PASS_TRAITS,
    PASS_FEATURES,
    PASS_SLOTS,
    PASS_DENSE_ROW,
    PASS_VERB_ROLE,
    PASS_CLITIC_ROLE,
    PASS
};
enum { LONGEST_REACH = 1000 };

typedef struct {
    const View *view;
    const Cell *columns;
} Neighbour;

/* Copy a list of at most MOST_FEATURES items, and give their number. */
static size_t read_list(Kernel *k, Ref ref, void *items, size_t item_size) {
    Cells list = list_at(k, ref, item_size / sizeof(Cell));
    k->damaged |= list.size > MOST_FEATURES;
    if (!k->damaged) memcpy(items, list.cells, list.size * item_size);
    return k->damaged ? 0 : list.size;
}

/* All that is checked here need not be checked again for each word. */
bool read_pass(Kernel *k, Ref ref, Pass *pass) {
    const Cell *block = block_at(k, ref, PASS);
    pass->place_count = read_list(k, block[PASS_PLACES], pass->places, sizeof(Place));
    pass->trait_count = read_list(k, block[PASS_TRAITS], pass->traits, sizeof(Trait));
    pass->feature_count = read_list(k, block[PASS_FEATURES], pass->features, sizeof(Feature));
    pass->slots = list_at(k, block[PASS_SLOTS], SLOT);
    pass->dense_row = block[PASS_DENSE_ROW];
    pass->verb_role = block[PASS_VERB_ROLE];
    pass->clitic_role = block[PASS_CLITIC_ROLE];
    for (const Place *p = pass->places; p < pass->places + pass->place_count; p++)
        if (p->reach > LONGEST_REACH || p->offset > LONGEST_REACH || p->offset < -LONGEST_REACH)
            return false;
    for (const Trait *t = pass->traits; t < pass->traits + pass->trait_count; t++)
        if (t->place >= pass->place_count ||
            (t->source >= OF_COLUMN && (Cell)t->argument >= k->columns))
            return false;
    for (const Feature *f = pass->features; f < pass->features + pass->feature_count; f++) {
        if (!f->size || f->size > MOST_TRAITS) return false;
        for (size_t n = 0; n < f->size; n++)
            if (f->traits[n] >= pass->trait_count) return false;
    }
    return pass->slots.size && pass->dense_row <= 1 << 15 && !k->damaged;
}

/* The first letters of a text, or the last if the number is negative, or with 0 all of it. */
static Text some_letters(Text text, int64_t letters) {
    size_t at = 0;
    if (letters > 0) {
        for (; at < text.size; at++)
            if (starts_letter(text.bytes[at]) && !letters--) break;
        return (Text){text.bytes, at};
    }
    if (letters < 0)
        for (at = text.size; at && letters;) letters += starts_letter(text.bytes[--at]);
    return (Text){text.bytes + at, text.size - at};
}

static inline Neighbour neighbour(Kernel *k, const View *view, Ref profile) {
    return (Neighbour){view, block_at(k, profile, profile_width(k)) + PROFILE_COLUMNS};
}

static inline Neighbour find(Kernel *k, const Place *place, Sentence s, ptrdiff_t origin) {
    ptrdiff_t at = origin + place->offset;
    if (place->reach) {
        ptrdiff_t direction = place->offset > 0 ? 1 : -1;
        for (;; at += direction) {
            Cell roles = (size_t)at < (size_t)s.size ? s.tokens[at].roles : k->margin.roles;
            if (place->until ? roles & place->until : !(roles & place->over)) break;
            if (direction * (at - origin) < (ptrdiff_t)place->reach) continue;
            if (place->or_last) break;
            return neighbour(k, &k->nobody, k->nobody.profile);
        }
    }
    if ((size_t)at >= (size_t)s.size) return neighbour(k, &k->margin, k->margin.profile);
    return neighbour(k, s.tokens[at].view, s.tokens[at].profile);
}

/* The fingerprint of each feature's value, for the word at `i`. */
size_t values_at(Kernel *k, const Pass *pass, Sentence s, ptrdiff_t i, Fingerprint *prints) {
    ptrdiff_t left = i;
    if (s.tokens[i].roles & pass->verb_role)
        while (left > 0 && s.tokens[left - 1].roles & pass->clitic_role) left--;
    Neighbour words[MOST_FEATURES];
    for (size_t n = 0; n < pass->place_count; n++) {
        const Place *place = pass->places + n;
        words[n] = find(k, place, s, place->offset >= 0 || place->with_clitics ? i : left);
    }
    Fingerprint traits[MOST_FEATURES];
    for (size_t n = 0; n < pass->trait_count; n++) {
        const Trait *trait = pass->traits + n;
        const View *view = words[trait->place].view;
        if (trait->source >= OF_COLUMN) {
            traits[n] = from_cells(words[trait->place].columns + 2 * trait->argument);
        } else if (!trait->argument) {
            traits[n] = view->prints[trait->source];
        } else {
            Text text =
                trait->source == OF_KEY ? (Text){view->key, view->key_size} : lemma_of(view);
            traits[n] = fingerprint(some_letters(text, trait->argument));
        }
    }
    size_t count = 0;
    for (size_t n = 0; n < pass->feature_count && count < MOST_VALUES; n++) {
        const Feature *feature = pass->features + n;
        if (pass->traits[feature->traits[0]].source == OF_SEVERAL) {
            Cells values = list_at(k, (Ref)traits[feature->traits[0]], 2);
            for (size_t v = 0; v < values.size && count < MOST_VALUES; v++)
                prints[count++] = joined(n + 1, from_cells(values.cells + 2 * v));
        } else {
            Fingerprint print = n + 1;
            for (size_t t = 0; t < feature->size; t++)
                print = joined(print, traits[feature->traits[t]]);
            prints[count++] = print;
        }
    }
    return count;
}

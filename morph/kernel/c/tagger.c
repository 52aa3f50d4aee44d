/* The default tagger's two passes. ../../tagging/context.py and scoring.py are their definition. */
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
enum { GROUP = 8, DENSE = 1 << 29, LONGEST_REACH = 1000 };
enum { FINE = 1024, MOST_LABELS = 512, MOST_VALUES = 512 };

typedef struct {
    Token *tokens;
    ptrdiff_t size;
} Sentence;
typedef struct {
    const View *view;
    const Cell *columns;
} Neighbour;
/* The labels of all the rivals in one choice, and where each rival's end. */
typedef struct {
    uint16_t labels[MOST_LABELS];
    size_t ends[MOST_RIVALS], size, rivals;
} Labels;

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
    return (Neighbour){view, block_at(k, profile, 1 + 2 * k->columns) + 1};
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
static size_t values_at(Kernel *k, const Pass *pass, Sentence s, ptrdiff_t i, Fingerprint *prints) {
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
        } else {
            Text text =
                trait->source == OF_KEY ? (Text){view->key, view->key_size} : lemma_of(view);
            traits[n] = fingerprint(some_letters(text, trait->argument));
        }
    }
    size_t count = 0;
    for (size_t n = 0; n < pass->feature_count; n++) {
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

/* Leave in k->sums what the word's context adds to each label, in the groups of labels whose bits
 * are set. Each step is taken for all values before the next, so that their memory is fetched at
 * once.
 *
 * A dense row has a weight for every label. A sparse one has a label and its weight in each cell,
 * and adds also to sums that nobody has asked for. */
static void weigh(Kernel *k, const Pass *pass, Sentence s, ptrdiff_t i, uint64_t groups) {
    enum { MOST = MOST_VALUES + MOST_FEATURES + 1 };
    Fingerprint prints[MOST];
    Ref dense[MOST], sparse[MOST];
    Cells slots = pass->slots;
    size_t count = values_at(k, pass, s, i, prints), dense_count = 0, sparse_count = 0;
    for (size_t n = 0; n < count; n++)
        PREFETCH(slots.cells + ((size_t)prints[n] & (slots.size - 1)) * SLOT);
    for (size_t n = 0; n < count; n++) {
        Ref row = probe(slots, prints[n]);
        dense[dense_count] = sparse[sparse_count] = row & ~(Ref)DENSE;
        dense_count += (row & DENSE) != 0;
        sparse_count += row && !(row & DENSE);
    }
    for (size_t n = 0; n < sparse_count; n++) PREFETCH(cells_or_null(k, sparse[n], 0));
    const char *rows[MOST];
    for (size_t n = 0; n < dense_count; n++) {
        if (!(rows[n] = (const char *)cells_or_null(k, dense[n], pass->dense_row))) return;
        PREFETCH(rows[n]);
        PREFETCH(rows[n] + 64);
    }
    for (size_t first = 0; groups && first + GROUP <= 2 * (size_t)pass->dense_row; first += GROUP) {
        if (!(groups >> first / GROUP % 64 & 1)) continue;
        uint16_t sums[GROUP] = {0}, weights[GROUP];
        for (size_t n = 0; n < dense_count; n++) {
            memcpy(weights, rows[n] + 2 * first, sizeof weights);
            for (size_t label = 0; label < GROUP; label++) sums[label] += weights[label];
        }
        for (size_t label = 0; label < GROUP; label++)
            k->sums[first + label] = (uint32_t)(int16_t)sums[label];
    }
    for (size_t n = 0; n < sparse_count; n++) {
        Cells row = list_at(k, sparse[n], 1);
        for (size_t c = 0; c < row.size; c++)
            k->sums[row.cells[c] >> 16] += (uint32_t)(int16_t)row.cells[c];
    }
}

static void add_label(Labels *labels, Cell label) {
    if (labels->size < MOST_LABELS) labels->labels[labels->size++] = (uint16_t)label;
}

static void add_labels(Kernel *k, Labels *labels, Ref list) {
    Cells own = list_at(k, list, 1);
    for (size_t i = 0; i < own.size && i < MOST_LABELS; i++) add_label(labels, own.cells[i]);
}

/* The number of the first rival with the highest score. Each rival starts with its prior. */
static size_t best(Kernel *k, const Pass *pass, Sentence s, ptrdiff_t i, const Labels *labels,
                   Cells rivals, size_t width) {
    uint64_t groups = 0;
    for (size_t n = 0; n < labels->size; n++)
        groups |= (uint64_t)1 << labels->labels[n] / GROUP % 64;
    weigh(k, pass, s, i, groups);
    size_t winner = 0, n = 0;
    int64_t top = INT64_MIN;
    for (size_t rival = 0; rival < labels->rivals; rival++) {
        int64_t score = (int32_t)rivals.cells[rival * width];
        for (; n < labels->ends[rival]; n++)
            score += (int64_t)FINE * (int32_t)k->sums[labels->labels[n]];
        if (score > top) {
            top = score;
            winner = rival;
        }
    }
    return winner;
}

static bool choose_lemma(Kernel *k, Sentence s, ptrdiff_t i) {
    Token *token = s.tokens + i;
    Cells rivals = list_at(k, token->form->rivals, RIVAL);
    if (!rivals.size) return true;
    Labels labels;
    labels.size = 0;
    for (labels.rivals = 0; labels.rivals < rivals.size && labels.rivals < MOST_RIVALS;) {
        add_labels(k, &labels, rivals.cells[labels.rivals * RIVAL + RIVAL_LABELS]);
        labels.ends[labels.rivals++] = labels.size;
    }
    size_t winner = best(k, &k->lemma_pass, s, i, &labels, rivals, RIVAL);
    token->view = view_of(k, token->form, rivals.cells[winner * RIVAL + RIVAL_VIEW]);
    if (!token->view) return false;
    token->profile = token->view->profile;
    token->roles = token->view->roles;
    return true;
}

static void choose_tag(Kernel *k, Sentence s, ptrdiff_t i) {
    Token *token = s.tokens + i;
    Cells choices = list_at(k, token->view->choices, CHOICE);
    if (choices.size < 2) return;
    Fingerprint lemma = joined(0, fingerprint(lemma_of(token->view)));
    Labels labels;
    labels.size = 0;
    for (labels.rivals = 0; labels.rivals < choices.size && labels.rivals < MOST_RIVALS;) {
        const Cell *tag = block_at(k, choices.cells[labels.rivals * CHOICE + CHOICE_TAG], TAG);
        add_labels(k, &labels, tag[TAG_LABELS]);
        /* The labels that name a lemma are filed as the values of a feature 0. */
        Cell lexeme = probe(k->tag_pass.slots, joined(lemma, from_cells(tag + TAG_LEXEME)));
        if (lexeme) add_label(&labels, lexeme - 1);
        labels.ends[labels.rivals++] = labels.size;
    }
    token->choice = (uint8_t)best(k, &k->tag_pass, s, i, &labels, choices, CHOICE);
    token->profile = choices.cells[token->choice * CHOICE + CHOICE_PROFILE];
    token->roles = roles_in(k, token->profile);
}

bool choose(Kernel *k, bool tags) {
    for (Token *first = first_token(k), *end; first < end_of_tokens(k); first = end) {
        end = end_of_sentence(k, first);
        Sentence s = {first, end - first};
        for (ptrdiff_t i = 0; i < s.size; i++)
            if (first[i].has_rivals && !choose_lemma(k, s, i)) return false;
        for (ptrdiff_t i = 0; tags && i < s.size; i++) choose_tag(k, s, i);
    }
    return true;
}

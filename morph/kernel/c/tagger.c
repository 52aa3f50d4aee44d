/* The default tagger's two passes. ../../tagging/context.py and scoring.py are their definition. */
#include "tables.h"

enum { PASS_FEATURES, PASS_SLOTS, PASS_VERB_ROLE, PASS_CLITIC_ROLE, PASS };
enum { TRAIT = sizeof(Trait) / sizeof(Cell), SLOT = 3, LONGEST_REACH = 1000 };
enum { FINE = 1024, MOST_LABELS = 512, MOST_VALUES = 512, MOST_PROBES = 200 };
#define DENSE 0x80000000u
#define EMPTY_FINGERPRINT 0xCBF29CE484222325u

typedef struct { Token *tokens; ptrdiff_t size; } Sentence;
typedef struct { const View *view; Ref profile; Cell roles; } Neighbour;
/* The labels of all the rivals in one choice, and where each rival's end. */
typedef struct { uint16_t labels[MOST_LABELS]; size_t ends[MOST_RIVALS], size, rivals; } Labels;

bool read_pass(Kernel *k, Ref ref, Pass *pass) {
    const Cell *block = block_at(k, ref, PASS);
    Cells features = list_at(k, block[PASS_FEATURES], 1);
    if (features.size > MOST_FEATURES) return false;
    pass->feature_count = features.size;
    pass->slots = block[PASS_SLOTS];
    pass->verb_role = block[PASS_VERB_ROLE];
    pass->clitic_role = block[PASS_CLITIC_ROLE];
    for (size_t i = 0; i < features.size; i++) {
        Cells traits = list_at(k, features.cells[i], TRAIT);
        if (traits.size > MOST_TRAITS) return false;
        Feature *feature = pass->features + i;
        feature->size = traits.size;
        memcpy(feature->traits, traits.cells, traits.size * sizeof(Trait));
        for (const Trait *t = feature->traits; t < feature->traits + traits.size; t++)
            if (t->reach > LONGEST_REACH || t->offset > LONGEST_REACH || t->offset < -LONGEST_REACH)
                return false;
    }
    return !k->damaged;
}

static Fingerprint continued(Fingerprint print, Text text) {
    for (size_t i = 0; i < text.size; i++) print = (print ^ (uint8_t)text.bytes[i]) * 0x100000001B3u;
    return print;
}

static inline Fingerprint joined(Fingerprint print, Fingerprint part) {
    print = (print ^ part) * 0x9E3779B97F4A7C15u;
    return print ^ print >> 32;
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

static inline Neighbour word_at(const Kernel *k, Sentence s, ptrdiff_t i) {
    if (i < 0 || i >= s.size) return (Neighbour){&k->margin, k->margin.profile, k->margin.roles};
    return (Neighbour){s.tokens[i].view, s.tokens[i].profile, s.tokens[i].roles};
}

static inline Neighbour find(Kernel *k, const Trait *trait, Sentence s, ptrdiff_t origin) {
    Neighbour word = word_at(k, s, origin + trait->offset);
    if (!trait->reach) return word;
    ptrdiff_t direction = trait->offset > 0 ? 1 : -1;
    for (ptrdiff_t far = direction * trait->offset; far <= (ptrdiff_t)trait->reach; far++) {
        word = word_at(k, s, origin + direction * far);
        if (trait->until ? word.roles & trait->until : !(word.roles & trait->over)) return word;
    }
    return trait->or_last ? word : (Neighbour){&k->nobody, k->nobody.profile, 0};
}

/* A slot holds a fingerprint and what it stands for, which is 0 in a free slot. */
static inline Cell probe(Cells slots, Fingerprint print) {
    size_t at = (size_t)print;
    for (int tries = 0; slots.size && tries < MOST_PROBES; tries++, at++) {
        const Cell *slot = slots.cells + (at & (slots.size - 1)) * SLOT;
        if (!slot[2] || (slot[0] == (Cell)print && slot[1] == (Cell)(print >> 32))) return slot[2];
    }
    return 0;
}

/* A dense row has a weight for every label. A sparse one has a label and its weight in each cell,
 * and adds also to sums that nobody has asked for. */
static inline void add_row(Kernel *k, Ref ref, const uint16_t *wanted, size_t count) {
    Cell head = *block_at(k, ref, 1), size = head & ~DENSE;
    const Cell *row = cells_or_null(k, ref, 1 + (uint64_t)size);
    if (!row++) return;
    if (head & DENSE) {
        for (size_t i = 0; i < count; i++) {
            int16_t weight = 0;
            if (wanted[i] < 2 * size) memcpy(&weight, (const char *)row + 2 * wanted[i], 2);
            k->sums[wanted[i]] += (uint32_t)weight;
        }
    } else {
        for (size_t i = 0; i < size; i++) k->sums[row[i] >> 16] += (uint32_t)(int16_t)row[i];
    }
}

/* The fingerprint of each feature's value, for the word at `i`. */
static size_t values_at(Kernel *k, const Pass *pass, Sentence s, ptrdiff_t i, Fingerprint *prints) {
    size_t count = 0;
    ptrdiff_t left = i;
    if (s.tokens[i].roles & pass->verb_role)
        while (left > 0 && s.tokens[left - 1].roles & pass->clitic_role) left--;
    for (size_t number = 0; number < pass->feature_count; number++) {
        const Feature *feature = pass->features + number;
        Fingerprint print = number + 1;
        for (const Trait *t = feature->traits; t < feature->traits + feature->size; t++) {
            Neighbour word = find(k, t, s, t->offset >= 0 || t->with_clitics ? i : left);
            if (t->source != OF_PROFILE) {
                const View *view = word.view;
                Text text = t->source == OF_KEY ? (Text){view->key, view->key_size} : lemma_of(view);
                print = joined(print, continued(EMPTY_FINGERPRINT, some_letters(text, t->argument)));
                continue;
            }
            Cells values = list_at(k, *item_at(k, word.profile, 1, (Cell)t->argument), 2);
            Fingerprint before = print;
            print = 0;
            for (size_t v = 0; v < values.size && count < MOST_VALUES; v++) {
                if (v) prints[count++] = print;
                print = joined(before, values.cells[2 * v] | (uint64_t)values.cells[2 * v + 1] << 32);
            }
        }
        prints[count++] = print;
    }
    return count;
}

/* Leave in k->sums what the word's context adds to each of the wanted labels. Each step is taken
 * for all values before the next, so that their memory is fetched at once. */
static void weigh(Kernel *k, const Pass *pass, Sentence s, ptrdiff_t i, const uint16_t *wanted,
                  size_t wanted_count) {
    Fingerprint prints[MOST_VALUES + MOST_FEATURES];
    Ref rows[MOST_VALUES + MOST_FEATURES];
    Cells slots = list_at(k, pass->slots, SLOT);
    size_t count = values_at(k, pass, s, i, prints), found = 0;
    for (size_t n = 0; slots.size && n < count; n++)
        PREFETCH(slots.cells + ((size_t)prints[n] & (slots.size - 1)) * SLOT);
    for (size_t n = 0; n < count; n++) {
        rows[found] = probe(slots, prints[n]);
        PREFETCH(cells_or_null(k, rows[found], 0));
        found += rows[found] != 0;
    }
    for (size_t n = 0; n < found; n++) add_row(k, rows[n], wanted, wanted_count);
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
    /* Only a label that some rival lacks can tell them apart. Its sum first counts its uses. */
    uint16_t wanted[MOST_LABELS];
    size_t count = 0;
    for (size_t n = 0; n < labels->size; n++) k->sums[labels->labels[n]] = 0;
    for (size_t n = 0; n < labels->size; n++) k->sums[labels->labels[n]]++;
    for (size_t n = 0; n < labels->size; n++) {
        uint32_t *uses = k->sums + labels->labels[n];
        if (*uses && *uses != labels->rivals) wanted[count++] = labels->labels[n];
        *uses = 0;
    }
    weigh(k, pass, s, i, wanted, count);
    size_t winner = 0, n = 0;
    int64_t top = INT64_MIN;
    for (size_t rival = 0; rival < labels->rivals; rival++) {
        int64_t score = (int32_t)rivals.cells[rival * width];
        for (; n < labels->ends[rival]; n++) score += (int64_t)FINE * (int32_t)k->sums[labels->labels[n]];
        if (score > top) {
            top = score;
            winner = rival;
        }
    }
    return winner;
}

static void choose_lemma(Kernel *k, Sentence s, ptrdiff_t i) {
    Token *token = s.tokens + i;
    Cells rivals = list_at(k, token->form->rivals, RIVAL);
    if (!rivals.size) return;
    Labels labels;
    labels.size = 0;
    for (labels.rivals = 0; labels.rivals < rivals.size && labels.rivals < MOST_RIVALS;) {
        add_labels(k, &labels, rivals.cells[labels.rivals * RIVAL + RIVAL_LABELS]);
        labels.ends[labels.rivals++] = labels.size;
    }
    size_t winner = best(k, &k->lemma_pass, s, i, &labels, rivals, RIVAL);
    Cell view = rivals.cells[winner * RIVAL + RIVAL_VIEW];
    if (view < token->form->view_count) token->view = token->form->views + view;
    else k->damaged = true;
    token->profile = token->view->profile;
    token->roles = token->view->roles;
}

static void choose_tag(Kernel *k, Sentence s, ptrdiff_t i) {
    Token *token = s.tokens + i;
    Cells choices = list_at(k, token->view->choices, CHOICE);
    if (choices.size < 2) return;
    Cells slots = list_at(k, k->tag_pass.slots, SLOT);
    Fingerprint lemma = continued(EMPTY_FINGERPRINT, lemma_of(token->view));
    Labels labels;
    labels.size = 0;
    for (labels.rivals = 0; labels.rivals < choices.size && labels.rivals < MOST_RIVALS;) {
        const Cell *tag = block_at(k, choices.cells[labels.rivals * CHOICE + CHOICE_TAG], TAG);
        add_labels(k, &labels, tag[TAG_LABELS]);
        /* The labels that name a lemma are filed as the values of a feature 0. */
        Cell lexeme = probe(slots, joined(0, continued(lemma, string_at(k, tag[TAG_LEXEME]))));
        if (lexeme) add_label(&labels, lexeme - 1);
        labels.ends[labels.rivals++] = labels.size;
    }
    token->choice = (uint8_t)best(k, &k->tag_pass, s, i, &labels, choices, CHOICE);
    token->profile = choices.cells[token->choice * CHOICE + CHOICE_PROFILE];
    token->roles = roles_in(k, token->profile);
}

void choose(Kernel *k, bool tags) {
    for (Token *first = first_token(k), *end; first < end_of_tokens(k); first = end) {
        end = end_of_sentence(k, first);
        Sentence s = {first, end - first};
        for (ptrdiff_t i = 0; i < s.size; i++)
            if (first[i].has_rivals) choose_lemma(k, s, i);
        for (ptrdiff_t i = 0; tags && i < s.size; i++) choose_tag(k, s, i);
    }
}

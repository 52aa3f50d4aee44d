/* The default tagger's two passes. ../../tagging/scoring.py is their definition.
 *
 * A decision spends most of its time waiting for memory. So several sentences are decided side by
 * side: each step is taken for all of them, and asks for the memory that the next step will read.
 */
#include "tables.h"

enum { GROUP = 32, DENSE = 1 << 29 };
enum { FINE = 1024, MOST_LABELS = 512, LANES = 8 };

/* The labels of all the rivals in one choice, and where each rival's end. */
typedef struct {
    uint16_t labels[MOST_LABELS];
    size_t ends[MOST_RIVALS], size, rivals;
} Labels;

/* The choice for one word of a sentence. */
typedef struct {
    Sentence sentence;
    ptrdiff_t at;
    size_t value_count, dense_count, sparse_count;
    Fingerprint values[MOST_VALUES];
    const char *dense[MOST_VALUES];
    Ref sparse[MOST_VALUES];
} Decision;

static void look_around(Kernel *k, const Pass *pass, Decision *d) {
    Cells slots = pass->slots;
    d->value_count = values_at(k, pass, d->sentence, d->at, d->values);
    for (size_t n = 0; n < d->value_count; n++)
        PREFETCH(slots.cells + ((size_t)d->values[n] & (slots.size - 1)) * SLOT);
}

/* A dense row has a weight for every label. A sparse one has a label and its weight in each cell.
 */
static void find_rows(Kernel *k, const Pass *pass, Decision *d) {
    size_t dense = 0, sparse = 0;
    for (size_t n = 0; n < d->value_count; n++) {
        Ref row = probe(pass->slots, d->values[n]);
        if (row & DENSE) {
            const char *weights = (char *)cells_or_null(k, row ^ DENSE, pass->dense_row);
            if (!weights) continue;
            PREFETCH(d->dense[dense++] = weights);
            PREFETCH(weights + 2 * GROUP);
        } else if (row) {
            PREFETCH(cells_or_null(k, d->sparse[sparse++] = row, 0));
        }
    }
    d->dense_count = dense;
    d->sparse_count = sparse;
}

/* Compilers make one instruction of this. */
typedef uint16_t Eight[8];
static inline void add_eight(Eight *sums, const char *bytes) {
    Eight weights;
    memcpy(weights, bytes, sizeof weights);
    for (size_t n = 0; n < 8; n++) (*sums)[n] += weights[n];
}

/* Leave in k->sums what the word's context adds to each label, in the groups of labels whose bits
 * are set. A sparse row adds also to sums that nobody has asked for. */
static void weigh(Kernel *k, const Pass *pass, const Decision *d, uint64_t groups) {
    for (size_t first = 0; first + GROUP <= 2 * (size_t)pass->dense_row; first += GROUP) {
        if (!(groups >> first / GROUP % 64 & 1)) continue;
        Eight sums[GROUP / 8] = {0};
        for (size_t n = 0; n < d->dense_count; n++) {
            const char *weights = d->dense[n] + 2 * first;
            add_eight(sums, weights);
            add_eight(sums + 1, weights + sizeof(Eight));
            add_eight(sums + 2, weights + 2 * sizeof(Eight));
            add_eight(sums + 3, weights + 3 * sizeof(Eight));
        }
        int16_t all[GROUP];
        memcpy(all, sums, sizeof all);
        for (size_t label = 0; label < GROUP; label++)
            k->sums[first + label] = (uint32_t)all[label];
    }
    for (size_t n = 0; n < d->sparse_count; n++) {
        Cells row = list_at(k, d->sparse[n], 1);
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
static size_t best(Kernel *k, const Pass *pass, const Decision *d, const Labels *labels,
                   const Cell *priors, size_t width) {
    uint64_t groups = 0;
    for (size_t n = 0; n < labels->size; n++)
        groups |= (uint64_t)1 << labels->labels[n] / GROUP % 64;
    weigh(k, pass, d, groups);
    size_t winner = 0, n = 0;
    int64_t top = INT64_MIN;
    for (size_t rival = 0; rival < labels->rivals; rival++) {
        int64_t score = (int32_t)priors[rival * width];
        for (; n < labels->ends[rival]; n++)
            score += (int64_t)FINE * (int32_t)k->sums[labels->labels[n]];
        if (score > top) {
            top = score;
            winner = rival;
        }
    }
    return winner;
}

static bool choose_lemma(Kernel *k, const Decision *d) {
    Token *token = d->sentence.tokens + d->at;
    Cells rivals = list_at(k, token->form->rivals, RIVAL);
    if (!rivals.size) return true;
    const Cell *own = rivals.cells + own_fields(token->form);
    Labels labels;
    labels.size = 0;
    for (labels.rivals = 0; labels.rivals < rivals.size && labels.rivals < MOST_RIVALS;) {
        add_labels(k, &labels, own[labels.rivals * RIVAL + RIVAL_LABELS]);
        labels.ends[labels.rivals++] = labels.size;
    }
    size_t winner = best(k, &k->lemma_pass, d, &labels, own, RIVAL);
    token->view = view_of(k, token->form, rivals.cells[winner * RIVAL + RIVAL_VIEW]);
    if (!token->view) return false;
    token->profile = token->view->profile;
    token->roles = token->view->roles;
    return true;
}

static void choose_tag(Kernel *k, const Decision *d) {
    Token *token = d->sentence.tokens + d->at;
    Cells choices = list_at(k, token->view->choices, CHOICE);
    if (choices.size < 2) return;
    const Cell *own = choices.cells + own_fields(token->form);
    Fingerprint lemma = joined(0, token->view->prints[OF_LEMMA]);
    Labels labels;
    labels.size = 0;
    for (labels.rivals = 0; labels.rivals < choices.size && labels.rivals < MOST_RIVALS;) {
        const Cell *tag = block_at(k, own[labels.rivals * CHOICE + CHOICE_TAG], TAG);
        add_labels(k, &labels, tag[TAG_LABELS]);
        /* The labels that name a lemma are filed as the values of a feature 0. */
        Cell lexeme = probe(k->tag_pass.slots, joined(lemma, from_cells(tag + TAG_LEXEME)));
        if (lexeme) add_label(&labels, lexeme - 1);
        labels.ends[labels.rivals++] = labels.size;
    }
    token->choice = (uint8_t)best(k, &k->tag_pass, d, &labels, own, CHOICE);
    token->profile =
        profile_for(k, token->form, choices.cells[token->choice * CHOICE + CHOICE_PROFILE]);
    token->roles = roles_in(k, token->profile);
}

static inline bool is_open(Kernel *k, const Token *token, bool tags) {
    return tags ? *block_at(k, token->view->choices, 1) > 1 : token->has_rivals;
}

/* Go on to the sentence's next open word, or else to one in a sentence from `rest` on. */
static bool advance(Kernel *k, Decision *d, Token **rest, bool tags) {
    for (Sentence *s = &d->sentence;;) {
        while (++d->at < s->size)
            if (is_open(k, s->tokens + d->at, tags)) {
                if (!tags) PREFETCH(cells_or_null(k, s->tokens[d->at].form->rivals, 0));
                return true;
            }
        if (*rest == end_of_tokens(k)) return false;
        *s = (Sentence){*rest, end_of_sentence(k, *rest) - *rest};
        *rest += s->size;
        d->at = -1;
    }
}

static bool run_pass(Kernel *k, bool tags) {
    const Pass *pass = tags ? &k->tag_pass : &k->lemma_pass;
    Decision lanes[LANES], *busy[LANES];
    for (size_t n = 0; n < LANES; n++) {
        busy[n] = lanes + n;
        lanes[n].at = lanes[n].sentence.size = 0;
    }
    Token *rest = first_token(k);
    for (size_t count = LANES, left; count; count = left) {
        for (size_t n = left = 0; n < count; n++)
            if (advance(k, busy[n], &rest, tags)) busy[left++] = busy[n];
        for (size_t n = 0; n < left; n++) look_around(k, pass, busy[n]);
        for (size_t n = 0; n < left; n++) find_rows(k, pass, busy[n]);
        for (size_t n = 0; n < left; n++)
            if (tags) choose_tag(k, busy[n]);
            else if (!choose_lemma(k, busy[n])) return false;
    }
    return true;
}

bool choose(Kernel *k, bool tags) { return run_pass(k, false) && (!tags || run_pass(k, true)); }

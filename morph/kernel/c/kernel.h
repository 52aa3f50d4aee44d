/* The kernel: the definition's answers, from flat tables. It knows no language.
 *
 * A call reads a text into tokens (spaces.c, runs.c, text.c), finds each form's record (forms.c,
 * words.c, lookup.c), lets the tagger choose (context.c, tagger.c), and writes bytes (writers.c) or
 * Python objects (objects.c, terms.c). Whatever the tables do not settle is asked of the definition
 * in Python, once, and remembered.
 *
 * ../records.py and ../passes.py write the blocks that are read here, and describe their layout.
 * The tables are untrusted: every block is reached through tables.h, which checks its bounds.
 *
 * A function that returns bool or a pointer gives false or NULL after setting a Python exception.
 */
#ifndef KERNEL_H
#define KERNEL_H

#define PY_SSIZE_T_CLEAN
#define Py_LIMITED_API 0x030B0000
#include <Python.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

/* Start to fetch memory that will be needed soon. Any address will do. */
#if defined(__GNUC__)
#define PREFETCH(address) __builtin_prefetch(address)
#else
#define PREFETCH(address) ((void)(address))
#endif

typedef uint32_t Cell;
typedef uint32_t Ref;         /* the pool of a block in the top two bits, then its position */
typedef uint64_t Fingerprint; /* stands for a string, or for a feature with its value */

typedef struct {
    const char *bytes;
    size_t size;
} Text; /* UTF-8 */
typedef struct {
    const Cell *cells;
    size_t size;
} Cells;
typedef struct {
    void *items;
    size_t size, room;
} Vector; /* both counts are in items */

enum { LEMMA_POOL, TAG_POOL, ASKED_POOL, NO_POOL, POOLS };
enum { LOWER, CAPITAL, CAPITALS, CASES, MIXED_CASE = CASES, AS_WRITTEN };
enum { LONGEST_WORD = 64, MOST_FEATURES = 128, MOST_TRAITS = 4, MOST_RIVALS = 32 };
/* So many bytes after the input or a remembered string may be read, so that eight can be read at
 * once. */
enum { SLACK = 32 };

/* The fields of each kind of block, and then its width in cells. */
enum { RECORD_MARKS, RECORD_VIEWS, RECORD_RIVALS, RECORD_CHOICES, RECORD };
enum { VIEW_KEY, VIEW_LEMMA, VIEW_PROFILE, VIEW };
enum { IN_COMPOUND = 2 }; /* so far behind its first two fields, a rival or choice has them again */
enum { RIVAL_PRIOR, RIVAL_LABELS, RIVAL_VIEW = 4, RIVAL };
enum { CHOICE_PRIOR, CHOICE_TAG, CHOICE_PROFILE = 4, CHOICE_SCORE, CHOICE = CHOICE_SCORE + 2 };
enum { PROFILE_ROLES, PROFILE_SHAPE, PROFILE_COLUMNS }; /* two cells for each column */
enum { TAG_MSD, TAG_SOURCE, TAG_LABELS, TAG_LEXEME, TAG = TAG_LEXEME + 2 };
enum { EDIT_FRONT, EDIT_BACK, EDIT_CASE, EDIT_PREFIX, EDIT_SUFFIX, EDIT_LOWERS_HEAD, EDIT };
enum { PATTERN_MARKS, PATTERN_RECORD, PATTERN_SHAPE, PATTERN_KEEPS_CASE, PATTERN };
/* A record's marks. */
enum {
    KIND = 0x7F,
    STANDS_BEFORE_DOT = 0x100,
    NEEDS_MENDING = 0x200,
    INFLECTS_IN_FRONT = 0x400,
    PARTS_FROM_PREFIX = 0x800,
    ENDS_COMPOUNDS = 0x1000,
    SHORT_KIND_SHIFT = 16
};

/* The start of a word that an edit copies. */
typedef struct {
    uint8_t size;    /* in characters */
    uint8_t shape;   /* one more than the number of a compound's shape; 0 for any other word */
    bool keeps_case; /* in every lemma */
} Head;

/* A token whose characters the automata have codes for. */
typedef struct {
    uint8_t codes[LONGEST_WORD];
    uint16_t points[LONGEST_WORD];
    size_t size;
    Head head;
    unsigned scripts; /* a bit for each that it has */
    int letter_case;
    bool is_mended; /* letters that only looked native have been replaced */
} Word;

/* A word as it stands before a lemma is chosen (the first view), or once one has been. */
typedef struct {
    const char *key, *lemma;
    uint32_t key_size, lemma_size;
    Fingerprint prints[2]; /* of the key and the lemma */
    Ref profile, choices;
    Cell roles;   /* of its profile */
    Ref made_for; /* the tag that `made` spells out; in a kernel without tags it holds terms */
    PyObject *lemma_object, *made; /* made for it when first needed */
} View;

typedef struct Form Form;
typedef struct {
    Form *form;
    uint32_t byte, letter;
    char kind;
} Piece; /* a token of a run */

/* A remembered string: a run between spaces, a token, or both. */
struct Form {
    Piece *pieces; /* NULL until it is split, and if it is one token */
    View *view;    /* NULL until it is analysed; pointers to all its views follow it */
    uint32_t size, letters, piece_count;
    Ref record, rivals;
    uint8_t view_count;
    Head head;
    char kind; /* 0 unless it is known to be one token */
    bool needs_mending;
    char bytes[];
};

typedef struct {
    Form *form;
    View *view;
    size_t byte, letter; /* where it starts in the text */
    size_t position;     /* in the outline */
    uint32_t line_feeds; /* since the token before */
    Ref profile;
    Cell roles;
    uint8_t choice; /* among its view's choices of tag */
    bool after_space, starts_sentence, has_rivals;
} Token;

enum { OF_KEY, OF_LEMMA, OF_COLUMN, OF_SEVERAL };
typedef struct {
    int32_t offset;
    Cell over, until, reach, or_last, with_clitics;
} Place;
typedef struct {
    Cell place, source;
    int32_t argument;
} Trait; /* letters, or a column */
typedef struct {
    Cell size, traits[MOST_TRAITS];
} Feature;

typedef struct {
    Place places[MOST_FEATURES];
    Trait traits[MOST_FEATURES];
    Feature features[MOST_FEATURES];
    size_t place_count, trait_count, feature_count;
    Cells slots;
    Cell dense_row, verb_role, clitic_role;
} Pass;

typedef struct {
    Form *form;
    uint64_t hash;
} Slot;
typedef struct Chunk Chunk;

enum { WORDS, ENDINGS, PREFIXES, PATTERNS, TRIGGERS, TERMS, AUTOMATA };

typedef struct {
    /* The model. */
    Cells pools[POOLS], automata[AUTOMATA], characters;
    Cell short_word, longest_acronym, short_before_dot, longest_dotted, longest_sentence, columns;
    Pass lemma_pass, tag_pass;
    View margin, nobody;
    Cells known_tokens;
    const Cell *look_alikes; /* for each ASCII character, the native letter that it passes for */
    Ref whole_run_marks;
    bool starts_whole_run_mark[256];
    bool is_sentence_sign[256]; /* by kind; ../../text/sentences.py explains these two */
    Text initials;
    bool damaged;
    /* The definition. */
    PyObject *ask_pieces, *ask_record, *ask_boundaries, *own_words, *special_words;
    /* What is remembered between calls. */
    Slot *slots;
    size_t slot_count, form_count, memory, most_memory;
    uint64_t seed;
    Chunk *chunk;
    Vector asked;
    PyObject *kept, *shared, *maker; /* a list and a dictionary that hold objects for the views */
    /* The present call. */
    Vector input, tokens, outline, output;
    size_t last_line_feeds;
    bool counts_by_line, out_of_memory;
    uint32_t sums[1 << 16]; /* of the weights, by label */
} Kernel;

/* memory.c */
bool grow(Vector *vector, size_t more, size_t item_size);
void *large_block(size_t size);
void *allocate(Kernel *k, size_t size);
PyObject *keep(Kernel *k, PyObject *object);
PyObject *keep_once(Kernel *k, PyObject *object);
void forget(Kernel *k);

/* words.c */
bool read_word(const Kernel *k, Text text, Word *word);
size_t spell(const Kernel *k, const Word *word, size_t from, size_t to, int letter_case, char *out);
bool apply_edit(Kernel *k, Ref edit, const Word *word, Text text, bool is_lemma, Text *result);

/* lookup.c */
typedef struct {
    Cell marks;
    Ref record;
    bool is_listed;
} Found;
bool look_up(Kernel *k, Text text, Word *word, Found *found);

/* forms.c */
Form *form_with_hash(Kernel *k, Text text, uint64_t hash);
bool analyse(Kernel *k, Form *form);
View *view_of(Kernel *k, Form *form, Cell number);
void unmake(Kernel *k);
bool take_record(Kernel *k, Form *form, Ref record, const Word *word);

/* spaces.c */
enum { AHEAD = 64 };
typedef struct {
    size_t start, end;
    uint64_t hash;
} Run;
size_t find_runs(Kernel *k, Text text, size_t at, Run *runs);

/* runs.c */
bool split(Kernel *k, Form *run);

/* text.c */
bool read_text(Kernel *k, Text text);
bool read_forms(Kernel *k, PyObject *forms);

/* context.c */
enum { MOST_VALUES = 256 };
typedef struct {
    Token *tokens;
    ptrdiff_t size;
} Sentence;
bool read_pass(Kernel *k, Ref block, Pass *pass);
size_t values_at(Kernel *k, const Pass *pass, Sentence s, ptrdiff_t i, Fingerprint *prints);

/* tagger.c */
bool choose(Kernel *k, bool tags);

/* writers.c */
PyObject *write_lines(Kernel *k, bool by_line);
PyObject *write_tsv(Kernel *k);
PyObject *write_json(Kernel *k, bool tags);
PyObject *write_json_by_line(Kernel *k, bool tags);
PyObject *write_conllu(Kernel *k, PyObject *token_type, bool tags);

/* objects.c */
PyObject *named_tuple(PyObject *type, PyObject **fields, Py_ssize_t count);
PyObject *tag_object(Kernel *k, const Token *token);
PyObject *lemma_list(Kernel *k);
PyObject *reading_list(Kernel *k, PyObject *type);
PyObject *token_list(Kernel *k, const Token *first, const Token *end, PyObject *type, bool tags);
PyObject *sentence_list(Kernel *k, PyObject *type, bool tags);

/* terms.c */
PyObject *term_list(Kernel *k, PyObject *type, bool families);

static inline Token *first_token(const Kernel *k) { return k->tokens.items; }
static inline Token *end_of_tokens(const Kernel *k) { return first_token(k) + k->tokens.size; }
static inline Text text_of(const Form *form) { return (Text){form->bytes, form->size}; }
static inline Text lemma_of(const View *view) { return (Text){view->lemma, view->lemma_size}; }
static inline size_t own_fields(const Form *form) { return form->head.shape ? IN_COMPOUND : 0; }
static inline bool starts_letter(char byte) { return ((uint8_t)byte & 0xC0) != 0x80; }

static inline bool is_split(const Form *run) { return run->kind || run->pieces; }

static inline Piece piece_of(Form *run, size_t number) {
    return run->kind ? (Piece){.form = run, .kind = run->kind} : run->pieces[number];
}

static inline uint32_t count_letters(const char *bytes, size_t size) {
    uint32_t letters = 0;
    for (size_t at = 0; at < size; at++) letters += starts_letter(bytes[at]);
    return letters;
}

/* Eight bytes of a text that has slack, with zeros for those beyond its end. */
static inline uint64_t eight_bytes(Text text, size_t at) {
    uint64_t bytes;
    memcpy(&bytes, text.bytes + at, 8);
    return bytes & ~(uint64_t)0 >> (text.size - at < 8 ? 64 - 8 * (text.size - at) : 0);
}

static inline Fingerprint joined(Fingerprint print, Fingerprint part) {
    print = (print ^ part) * 0x9E3779B97F4A7C15u;
    return print ^ print >> 32;
}

/* The text must have slack, as the input and all remembered strings do. */
static inline uint64_t hash_with(uint64_t seed, Text text) {
    uint64_t hash = joined(seed, text.size);
    for (size_t at = 0; at < text.size; at += 8) hash = joined(hash, eight_bytes(text, at));
    return hash;
}

static inline Fingerprint fingerprint(Text text) { return hash_with(~(uint64_t)0, text); }
static inline Form *form_of(Kernel *k, Text text) {
    return form_with_hash(k, text, hash_with(k->seed, text));
}

static inline Token *end_of_sentence(const Kernel *k, Token *token) {
    do token++;
    while (token < end_of_tokens(k) && !token->starts_sentence);
    return token;
}

/* Add an item, or NULL, to a list. If that fails, the list is dropped. */
static inline void append(PyObject **list, PyObject *item) {
    if (!item || PyList_Append(*list, item)) Py_CLEAR(*list);
    Py_XDECREF(item);
}

static inline PyObject *to_string(Text text) {
    return PyUnicode_DecodeUTF8(text.bytes, (Py_ssize_t)text.size, NULL);
}

#endif

/* The kernel: the definition's answers, from flat tables. It knows no language.
 *
 * A call reads a text into tokens (text.c, runs.c), finds each form's record (forms.c, lookup.c),
 * lets the tagger choose (tagger.c), and writes bytes (writers.c) or Python objects (objects.c).
 * Whatever the tables do not settle is asked of the definition in Python, once, and remembered.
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
typedef uint32_t Ref;          /* the pool of a block in the top two bits, then its position */
typedef uint64_t Fingerprint;  /* stands for a string, or for a feature with its value */

typedef struct { const char *bytes; size_t size; } Text;  /* UTF-8 */
typedef struct { const Cell *cells; size_t size; } Cells;
typedef struct { void *items; size_t size, room; } Vector;  /* both counts are in items */

enum { LEMMA_POOL, TAG_POOL, ASKED_POOL, NO_POOL, POOLS };
enum { LOWER, CAPITAL, CAPITALS, CASES };
enum { LONGEST_WORD = 64, MOST_FEATURES = 128, MOST_TRAITS = 4, MOST_RIVALS = 32 };

/* The fields of each kind of block, and then its width in cells. */
enum { RECORD_MARKS, RECORD_VIEWS, RECORD_RIVALS, RECORD_CHOICES, RECORD };
enum { VIEW_KEY, VIEW_LEMMA, VIEW_PROFILE, VIEW };
enum { RIVAL_PRIOR, RIVAL_LABELS, RIVAL_VIEW, RIVAL };
enum { CHOICE_PRIOR, CHOICE_TAG, CHOICE_PROFILE, CHOICE_SCORE, CHOICE = CHOICE_SCORE + 2 };
enum { TAG_MSD, TAG_SOURCE, TAG_LABELS, TAG_LEXEME, TAG };
enum { EDIT_FRONT, EDIT_BACK, EDIT_CASE, EDIT_PREFIX, EDIT_SUFFIX, EDIT };
enum { KIND = 0x7F, STANDS_BEFORE_DOT = 0x100, NEEDS_MENDING = 0x200 };  /* a record's marks */

/* A word of one script's letters, in one of the three cases. */
typedef struct {
    uint8_t codes[LONGEST_WORD];    /* in the automata's alphabet */
    uint16_t points[LONGEST_WORD];  /* in lower case */
    size_t size;
    int letter_case;
} Plain;

/* A word as it stands before a lemma is chosen (the first view), or once one has been. */
typedef struct {
    const char *key, *lemma;
    uint32_t key_size, lemma_size;
    Ref profile, choices;
    Cell roles;  /* of its profile */
    /* Python objects that were made for it: each is its place in the list `kept`, plus one. */
    uint32_t lemma_object, made;
    Ref made_for;  /* the tag that `made` spells out; in a kernel without tags it holds terms */
} View;

typedef struct Form Form;
typedef struct { Form *form; uint32_t byte, letter; } Piece;  /* a token of a run */

/* A remembered string: a run between spaces, a token, or both. */
struct Form {
    Piece *pieces;  /* NULL until it is split; the kinds of the pieces follow them */
    View *views;    /* NULL until it is analysed */
    uint32_t size, letters, piece_count;
    Ref rivals;
    uint8_t view_count;
    bool needs_mending;
    char bytes[];
};

typedef struct {
    Form *form;
    View *view;
    size_t byte, letter;  /* where it starts in the text */
    size_t position;      /* in the outline */
    uint32_t line_feeds;  /* since the token before */
    Ref profile;
    Cell roles;
    uint8_t choice;  /* among its view's choices of tag */
    bool after_space, starts_sentence, has_rivals;
} Token;

enum { OF_KEY, OF_LEMMA, OF_PROFILE };
typedef struct {
    int32_t offset;
    Cell over, until, reach, or_last, with_clitics, source;
    int32_t argument;  /* a number of letters, or a column of the profile */
} Trait;
typedef struct { Trait traits[MOST_TRAITS]; size_t size; } Feature;

typedef struct {
    Feature features[MOST_FEATURES];
    size_t feature_count;
    Cell verb_role, clitic_role;
    Ref slots;
} Pass;

typedef struct { Form *form; uint64_t hash; } Slot;
typedef struct Chunk Chunk;

enum { WORDS, ENDINGS, PREFIXES, TRIGGERS, TERMS, AUTOMATA };

typedef struct {
    /* The model. */
    Cells pools[POOLS], automata[AUTOMATA], characters;
    Cell short_word, short_before_dot, longest_dotted, longest_sentence;
    Pass lemma_pass, tag_pass;
    View margin, nobody;
    Ref signs, whole_run_marks;
    bool damaged;
    /* The definition. */
    PyObject *ask_pieces, *ask_record, *ask_boundaries, *own_words;
    /* What is remembered between calls. */
    Slot *slots;
    size_t slot_count, form_count, memory, most_memory;
    uint64_t seed;
    Chunk *chunk;
    Vector asked;
    PyObject *kept, *maker;
    /* The present call. */
    Vector tokens, outline, output;
    size_t last_line_feeds;
    bool out_of_memory;
    uint32_t sums[1 << 16];  /* of the weights, by label */
} Kernel;

/* memory.c */
bool grow(Vector *vector, size_t more, size_t item_size);
void *allocate(Kernel *k, size_t size);
uint32_t keep(Kernel *k, PyObject *object);
void forget(Kernel *k);

/* lookup.c */
enum { ASK_PIECES = 1, ASK_RECORD = 2 };
typedef struct { Ref record; int asks; bool is_guess; } Found;
bool read_plain(const Kernel *k, Text text, Plain *plain);
size_t spell(const Kernel *k, const Plain *plain, size_t from, size_t to, int letter_case, char *out);
Cell value_of(Kernel *k, int automaton, const Plain *plain);
bool may_be_derived(Kernel *k, const Plain *plain);
bool look_up(Kernel *k, const Plain *plain, Found *found);
Ref record_of_sign(Kernel *k, Text text);

/* forms.c */
uint64_t hash_of(const Kernel *k, Text text);
Form *form_with_hash(Kernel *k, Text text, uint64_t hash);
bool analyse(Kernel *k, Form *form);
bool take_record(Kernel *k, Form *form, Ref record, const Plain *plain);
bool apply_edit(Kernel *k, Ref edit, const Plain *plain, const Form *form, Text *result);

/* runs.c */
bool split(Kernel *k, Form *run);

/* text.c */
bool read_text(Kernel *k, Text text);
bool read_forms(Kernel *k, PyObject *forms);

/* tagger.c */
bool read_pass(Kernel *k, Ref block, Pass *pass);
void choose(Kernel *k, bool tags);

/* writers.c */
PyObject *write_lines(Kernel *k, bool by_line);
PyObject *write_tsv(Kernel *k);
PyObject *write_json(Kernel *k, bool tags);
PyObject *write_conllu(Kernel *k, PyObject *token_type, bool tags);

/* objects.c */
enum { TERM_IS_LEMMA = 1, TERM_FROM_TABLE = 2 };
PyObject *tag_object(Kernel *k, const Token *token);
PyObject *lemma_list(Kernel *k);
PyObject *reading_list(Kernel *k, PyObject *type);
PyObject *token_list(Kernel *k, const Token *first, const Token *end, PyObject *type, bool tags);
PyObject *sentence_list(Kernel *k, PyObject *type, bool tags);
PyObject *term_list(Kernel *k, PyObject *type, int way);

static inline Form *form_of(Kernel *k, Text text) { return form_with_hash(k, text, hash_of(k, text)); }
static inline Token *first_token(const Kernel *k) { return k->tokens.items; }
static inline Token *end_of_tokens(const Kernel *k) { return first_token(k) + k->tokens.size; }
static inline Text text_of(const Form *form) { return (Text){form->bytes, form->size}; }
static inline Text lemma_of(const View *view) { return (Text){view->lemma, view->lemma_size}; }
static inline char *kinds_of(const Form *run) { return (char *)(run->pieces + run->piece_count); }
static inline bool starts_letter(char byte) { return ((uint8_t)byte & 0xC0) != 0x80; }

static inline uint32_t count_letters(const char *bytes, size_t size) {
    uint32_t letters = 0;
    for (size_t at = 0; at < size; at++) letters += starts_letter(bytes[at]);
    return letters;
}

static inline Token *end_of_sentence(const Kernel *k, Token *token) {
    do token++;
    while (token < end_of_tokens(k) && !token->starts_sentence);
    return token;
}

static inline PyObject *kept(const Kernel *k, uint32_t number) {
    return number ? PyList_GetItem(k->kept, (Py_ssize_t)number - 1) : NULL;
}

static inline PyObject *to_string(Text text) {
    return PyUnicode_DecodeUTF8(text.bytes, (Py_ssize_t)text.size, NULL);
}

#endif

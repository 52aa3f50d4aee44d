/* Reading a text into tokens and sentences. The definition tells the sentences from the outline. */
#include "kernel.h"

/* The first bytes of the characters that Python's str.split takes for white space. */
static const bool MAY_BE_SPACE[256] = {
    [9] = 1, [10] = 1, [11] = 1, [12] = 1, [13] = 1, [28] = 1, [29] = 1, [30] = 1, [31] = 1,
    [32] = 1, [0xC2] = 1, [0xE1] = 1, [0xE2] = 1, [0xE3] = 1,
};

/* The size of the white space character at a place in the text, or 0. */
static inline size_t space_at(Text text, size_t at) {
    const uint8_t *b = (const uint8_t *)text.bytes + at;
    if (!MAY_BE_SPACE[b[0]]) return 0;
    if (b[0] < 0x80) return 1;
    if (b[0] == 0xC2) return text.size - at >= 2 && (b[1] == 0x85 || b[1] == 0xA0) ? 2 : 0;
    if (text.size - at < 3) return 0;
    uint32_t c = (b[0] & 15u) << 12 | (b[1] & 63u) << 6 | (b[2] & 63u);
    bool is_space = (c >= 0x2000 && c <= 0x200A) || c == 0x2028 || c == 0x2029 || c == 0x202F ||
                    c == 0x205F || c == 0x1680 || c == 0x3000;
    return is_space ? 3 : 0;
}

static inline size_t end_of_run(Text text, size_t at) {
    do at++;
    while (at < text.size && !space_at(text, at));
    return at;
}

static inline bool has_room(Vector *vector, size_t more, size_t item_size) {
    return more < vector->room - vector->size || grow(vector, more, item_size);
}

static inline void add_to_outline(Kernel *k, char kind) {
    ((char *)k->outline.items)[k->outline.size++] = kind;
}

static inline void give_form(Token *token, Form *form) {
    token->form = form;
    token->view = form->views;
    token->profile = form->views->profile;
    token->roles = form->views->roles;
    token->has_rivals = form->rivals != 0;
}

/* Runs are found some way ahead of their turn, so that their forms are at hand when it comes. */
enum { AHEAD = 32 };
typedef struct { size_t start, end; uint64_t hash; } Run;
typedef struct { size_t byte, letter, line_feeds; bool line_is_new; } Place;

static size_t find_runs(Kernel *k, Text text, size_t at, Run *runs) {
    size_t count = 0, mask = k->slot_count - 1;
    for (; count < AHEAD; count++) {
        for (size_t space; at < text.size && (space = space_at(text, at));) at += space;
        if (at == text.size) break;
        size_t start = at;
        at = end_of_run(text, at);
        runs[count] = (Run){start, at, hash_of(k, (Text){text.bytes + start, at - start})};
        if (k->slots) PREFETCH(k->slots + (runs[count].hash & mask));
    }
    for (size_t i = 0; k->slots && i < count; i++) {
        uintptr_t form = (uintptr_t)k->slots[runs[i].hash & mask].form;
        for (uintptr_t line = 0; line < 3; line++) PREFETCH((void *)(form + 64 * line));
    }
    return count;
}

static bool pass_spaces(Kernel *k, Text text, Place *place, size_t end) {
    for (; place->byte < end; place->byte++) {
        char byte = text.bytes[place->byte];
        place->letter += starts_letter(byte);
        if (byte != '\n' && byte != '\r') continue;
        if (!has_room(&k->outline, 1, 1)) return false;
        add_to_outline(k, '\n');
        place->line_feeds += byte == '\n';
        place->line_is_new = true;
    }
    return true;
}

static bool add_run(Kernel *k, Form *run, Place *place) {
    if (!run || !(run->pieces || split(k, run))) return false;
    if (!has_room(&k->tokens, run->piece_count, sizeof(Token)) ||
        !has_room(&k->outline, (size_t)run->piece_count + 1, 1))
        return false;
    if (run->piece_count && !place->line_is_new) add_to_outline(k, ' ');
    for (Piece *piece = run->pieces; piece < run->pieces + run->piece_count; piece++) {
        Token *token = first_token(k) + k->tokens.size++;
        *token = (Token){.byte = place->byte + piece->byte, .letter = place->letter + piece->letter,
                         .position = k->outline.size, .line_feeds = (uint32_t)place->line_feeds,
                         .after_space = piece == run->pieces, .starts_sentence = place->line_is_new};
        give_form(token, piece->form);
        add_to_outline(k, kinds_of(run)[piece - run->pieces]);
        place->line_feeds = 0;
        place->line_is_new = false;
    }
    place->byte += run->size;
    place->letter += run->letters;
    return true;
}

static bool read_runs(Kernel *k, Text text) {
    Place place = {.line_is_new = true};
    Run runs[AHEAD];
    for (size_t count; (count = find_runs(k, text, place.byte, runs));) {
        for (Run *run = runs; run < runs + count; run++) {
            Text characters = {text.bytes + run->start, run->end - run->start};
            if (!pass_spaces(k, text, &place, run->start)) return false;
            if (!add_run(k, form_with_hash(k, characters, run->hash), &place)) return false;
        }
        if (PyErr_CheckSignals()) return false;
    }
    if (!pass_spaces(k, text, &place, text.size)) return false;
    k->last_line_feeds = place.line_feeds;
    return true;
}

/* A list of ascending positions in the outline, read one at a time. */
typedef struct { PyObject *list; Py_ssize_t taken; size_t next; } Positions;

static void advance(Positions *positions) {
    bool more = positions->taken < PyList_Size(positions->list);
    PyObject *item = more ? PyList_GetItem(positions->list, positions->taken++) : NULL;
    positions->next = item ? PyLong_AsSize_t(item) : SIZE_MAX;
}

static bool has_reached(Positions *positions, const Token *token) {
    bool reached = positions->next <= token->position;
    while (positions->next <= token->position) advance(positions);
    return reached;
}

static bool apply_boundaries(Kernel *k, Text text, Positions starts, Positions joins) {
    advance(&starts);
    advance(&joins);
    Token *kept = first_token(k);
    size_t length = 0;
    for (Token *token = kept, *end = end_of_tokens(k); token < end; token++) {
        if (has_reached(&joins, token) && kept > first_token(k)) {
            while (token + 1 < end && has_reached(&joins, token + 1)) token++;
            size_t start = kept[-1].byte, size = token->byte + token->form->size - start;
            Form *form = form_of(k, (Text){text.bytes + start, size});
            if (!form || !analyse(k, form)) return false;
            give_form(kept - 1, form);
            continue;
        }
        token->starts_sentence |= has_reached(&starts, token) || length == k->longest_sentence;
        length = token->starts_sentence ? 1 : length + 1;
        if (kept != token) *kept = *token;
        kept++;
    }
    k->tokens.size = (size_t)(kept - first_token(k));
    return !PyErr_Occurred();
}

static bool start_afresh(Kernel *k) {
    k->tokens.size = k->outline.size = k->output.size = k->last_line_feeds = 0;
    return grow(&k->tokens, 1, sizeof(Token)) && grow(&k->outline, 1, 1);
}

bool read_text(Kernel *k, Text text) {
    if (!start_afresh(k) || !read_runs(k, text)) return false;
    PyObject *starts, *joins;
    PyObject *answer = PyObject_CallFunction(k->ask_boundaries, "s#", (char *)k->outline.items,
                                             (Py_ssize_t)k->outline.size);
    bool done = answer &&
                PyArg_ParseTuple(answer, "O!O!", &PyList_Type, &starts, &PyList_Type, &joins) &&
                apply_boundaries(k, text, (Positions){.list = starts}, (Positions){.list = joins});
    Py_XDECREF(answer);
    return done;
}

/* One sentence that is already tokenized: a tuple of bytes. */
bool read_forms(Kernel *k, PyObject *forms) {
    Py_ssize_t count = PyTuple_Size(forms), size;
    if (count < 0 || !start_afresh(k) || !grow(&k->tokens, (size_t)count, sizeof(Token))) return false;
    for (Py_ssize_t i = 0; i < count; i++) {
        char *bytes;
        if (PyBytes_AsStringAndSize(PyTuple_GetItem(forms, i), &bytes, &size)) return false;
        Form *form = form_of(k, (Text){bytes, (size_t)size});
        if (!form || !analyse(k, form)) return false;
        Token *token = first_token(k) + k->tokens.size++;
        *token = (Token){.starts_sentence = !i};
        give_form(token, form);
    }
    return true;
}

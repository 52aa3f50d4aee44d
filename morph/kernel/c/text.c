/* Reading a text into tokens and sentences. The definition tells the sentences from the outline. */
#include "kernel.h"

static inline bool has_room(Vector *vector, size_t more, size_t item_size) {
    return more < vector->room - vector->size || grow(vector, more, item_size);
}

static inline void add_to_outline(Kernel *k, char kind) {
    ((char *)k->outline.items)[k->outline.size++] = kind;
}

static inline void give_form(Token *token, Form *form) {
    token->form = form;
    token->view = form->view;
    token->profile = form->view->profile;
    token->roles = form->view->roles;
    token->has_rivals = form->rivals != 0;
}

typedef struct {
    size_t byte, letter, line_feeds;
    size_t line_start, first_of_line; /* in the outline, and among the tokens */
} Cursor;

/* Whether a line of the outline has no sign at which a sentence may end or a dot be joined. */
static bool is_uneventful(const Kernel *k, const uint8_t *kinds, size_t size) {
    if (size > 1 && memchr(k->initials.bytes, kinds[size - 2], k->initials.size)) return false;
    if (size) size--;
    while (size && !k->is_sentence_sign[kinds[size - 1]]) size--;
    return !size;
}

/* An uneventful line is taken out of the outline. No boundary is ever at position 0. */
static bool end_line(Kernel *k, Cursor *cursor) {
    if (!has_room(&k->outline, 1, 1)) return false;
    const uint8_t *line = (uint8_t *)k->outline.items + cursor->line_start;
    if (is_uneventful(k, line, k->outline.size - cursor->line_start)) {
        k->outline.size = cursor->line_start;
        for (size_t n = cursor->first_of_line; n < k->tokens.size; n++)
            first_token(k)[n].position = 0;
    } else {
        add_to_outline(k, '\n');
    }
    cursor->line_start = k->outline.size;
    cursor->first_of_line = k->tokens.size;
    return true;
}

static bool pass_spaces(Kernel *k, Text text, Cursor *cursor, size_t end) {
    for (; cursor->byte < end; cursor->byte++) {
        char byte = text.bytes[cursor->byte];
        cursor->letter += starts_letter(byte);
        if (byte != '\n' && byte != '\r') continue;
        if (!end_line(k, cursor)) return false;
        cursor->line_feeds += byte == '\n';
        if (byte == '\n' && k->counts_by_line) cursor->letter = 0;
    }
    return true;
}

static bool add_run(Kernel *k, Form *run, Cursor *cursor) {
    if (!run || !(is_split(run) || split(k, run))) return false;
    if (!has_room(&k->tokens, run->piece_count, sizeof(Token)) ||
        !has_room(&k->outline, (size_t)run->piece_count + 1, 1))
        return false;
    if (run->piece_count && k->tokens.size > cursor->first_of_line) add_to_outline(k, ' ');
    for (size_t n = 0; n < run->piece_count; n++) {
        Piece piece = piece_of(run, n);
        bool starts_line = k->tokens.size == cursor->first_of_line;
        Token *token = first_token(k) + k->tokens.size++;
        *token = (Token){.byte = cursor->byte + piece.byte,
                         .letter = cursor->letter + piece.letter,
                         .position = k->outline.size,
                         .line_feeds = (uint32_t)cursor->line_feeds,
                         .after_space = !n,
                         .starts_sentence = starts_line};
        give_form(token, piece.form);
        add_to_outline(k, piece.kind);
        cursor->line_feeds = 0;
    }
    cursor->byte += run->size;
    cursor->letter += run->letters;
    return true;
}

static bool read_runs(Kernel *k, Text text) {
    Cursor cursor = {0};
    Run runs[AHEAD];
    for (size_t count; (count = find_runs(k, text, cursor.byte, runs));) {
        for (Run *run = runs; run < runs + count; run++) {
            Text characters = {text.bytes + run->start, run->end - run->start};
            if (!pass_spaces(k, text, &cursor, run->start)) return false;
            if (!add_run(k, form_with_hash(k, characters, run->hash), &cursor)) return false;
        }
        if (PyErr_CheckSignals()) return false;
    }
    if (!pass_spaces(k, text, &cursor, text.size)) return false;
    k->last_line_feeds = cursor.line_feeds;
    return end_line(k, &cursor);
}

/* A list of ascending positions in the outline, read one at a time. NULL is empty. */
typedef struct {
    PyObject *list;
    Py_ssize_t taken;
    size_t next;
} Positions;

static void advance(Positions *positions) {
    bool more = positions->list && positions->taken < PyList_Size(positions->list);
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

/* Make the text point to a copy that has spaces as its slack. */
static bool copy_in(Kernel *k, Text *text) {
    if (!grow(&k->input, text->size + SLACK, 1)) return false;
    memset((char *)memcpy(k->input.items, text->bytes, text->size) + text->size, ' ', SLACK);
    text->bytes = k->input.items;
    return true;
}

bool read_text(Kernel *k, Text text) {
    if (!start_afresh(k) || !copy_in(k, &text) || !read_runs(k, text)) return false;
    Positions starts = {0}, joins = {0};
    if (!k->outline.size) return apply_boundaries(k, text, starts, joins);
    PyObject *answer = PyObject_CallFunction(k->ask_boundaries, "s#", (char *)k->outline.items,
                                             (Py_ssize_t)k->outline.size);
    bool done =
        answer &&
        PyArg_ParseTuple(answer, "O!O!", &PyList_Type, &starts.list, &PyList_Type, &joins.list) &&
        apply_boundaries(k, text, starts, joins);
    Py_XDECREF(answer);
    return done;
}

/* One sentence that is already tokenized: a tuple of bytes. */
bool read_forms(Kernel *k, PyObject *forms) {
    Py_ssize_t count = PyTuple_Size(forms), size;
    if (count < 0 || !start_afresh(k) || !grow(&k->tokens, (size_t)count, sizeof(Token)))
        return false;
    for (Py_ssize_t i = 0; i < count; i++) {
        char *bytes;
        if (PyBytes_AsStringAndSize(PyTuple_GetItem(forms, i), &bytes, &size)) return false;
        Text text = {bytes, (size_t)size};
        Form *form = copy_in(k, &text) ? form_of(k, text) : NULL;
        if (!form || !analyse(k, form)) return false;
        Token *token = first_token(k) + k->tokens.size++;
        *token = (Token){.starts_sentence = !i};
        give_form(token, form);
    }
    return true;
}

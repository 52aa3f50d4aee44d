/* Splitting a run of characters between spaces into its tokens. */
#include "tables.h"

enum { MOST_SIGNS = 8 };  /* on one side of a plain word */

static bool make_piece(Kernel *k, Form *run, size_t from, size_t to, char kind, Piece *piece) {
    Form *form = to - from == run->size ? run : form_of(k, (Text){run->bytes + from, to - from});
    piece->form = form;
    piece->byte = (uint32_t)from;
    piece->kind = kind;
    return form != NULL;
}

static bool set_pieces(Kernel *k, Form *run, Piece *pieces, size_t count) {
    uint32_t byte = 0, letter = 0;
    for (Piece *piece = pieces; piece < pieces + count; piece++) {
        piece->letter = letter += count_letters(run->bytes + byte, piece->byte - byte);
        byte = piece->byte;
        if (!analyse(k, piece->form)) return false;
    }
    run->pieces = pieces;
    run->piece_count = (uint32_t)count;
    return true;
}

/* The definition gives the tokens of the run in order, each as (form, start, kind). */
static bool ask_for_pieces(Kernel *k, Form *run) {
    PyObject *answer = PyObject_CallFunction(k->ask_pieces, "s#", run->bytes, (Py_ssize_t)run->size);
    Py_ssize_t count = answer ? PyList_Size(answer) : -1, letter = 0;
    Piece *pieces = count < 0 ? NULL : allocate(k, (size_t)count * sizeof(Piece));
    size_t at = 0;
    for (Py_ssize_t i = 0; pieces && i < count; i++) {
        const char *bytes;
        Py_ssize_t size, start;
        int kind;
        if (!PyArg_ParseTuple(PyList_GetItem(answer, i), "s#nC", &bytes, &size, &start, &kind)) {
            pieces = NULL;
            break;
        }
        for (; letter < start && at < run->size; letter++)
            do at++;
            while (at < run->size && !starts_letter(run->bytes[at]));
        if (!size || (size_t)size > run->size - at || memcmp(bytes, run->bytes + at, (size_t)size)) {
            PyErr_SetString(PyExc_RuntimeError, "a token is not where the tokenizer says it is");
            pieces = NULL;
        } else if (!make_piece(k, run, at, at + (size_t)size, (char)kind, pieces + i)) {
            pieces = NULL;
        }
    }
    Py_XDECREF(answer);
    return pieces && set_pieces(k, run, pieces, (size_t)count);
}

/* Most runs are one plain word between opening and closing signs: ../../text/kinds.py says which. */
bool split(Kernel *k, Form *run) {
    Text text = text_of(run);
    size_t bounds[2 * MOST_SIGNS + 2] = {0}, count = 0, size, dots = 0, end = text.size;
    char kinds[2 * MOST_SIGNS + 1];
    while (count < MOST_SIGNS && bounds[count] < end &&
           (kinds[count] = sign_kind(k, text, bounds[count], OPENING, &size))) {
        bounds[count + 1] = bounds[count] + size;
        count++;
    }
    size_t word = count++, at = bounds[word];
    while (at < end && !sign_kind(k, text, at, CLOSING, &size)) at += size;
    bounds[count] = at = at < end ? at : end;
    for (; at < end; bounds[++count] = at += size) {
        if (count > 2 * MOST_SIGNS || !(kinds[count] = sign_kind(k, text, at, CLOSING, &size)))
            return ask_for_pieces(k, run);
        dots += text.bytes[at] == '.';
    }

    Plain plain;
    Found found = {0};
    Text core = {text.bytes + bounds[word], bounds[word + 1] - bounds[word]};
    if (dots <= 1 && read_plain(k, core, &plain) && !look_up(k, &plain, &found)) return false;
    if (!found.record || found.asks) return ask_for_pieces(k, run);
    const Cell *record = block_at(k, found.record, RECORD);
    kinds[word] = (char)(record[RECORD_KIND] & 127);
    bool may_be_clipped = found.is_guess && dots && plain.size <= k->short_before_dot;
    if (!kinds[word] || may_be_clipped || (count > 1 && !(record[RECORD_FLAGS] & SPLITS_PLAINLY)))
        return ask_for_pieces(k, run);

    Piece *pieces = allocate(k, count * sizeof(Piece));
    if (!pieces) return false;
    for (size_t i = 0; i < count; i++)
        if (!make_piece(k, run, bounds[i], bounds[i + 1], kinds[i], pieces + i)) return false;
    Form *form = pieces[word].form;
    if (!form->views && !take_record(k, form, found.record, &plain)) return false;
    return set_pieces(k, run, pieces, count);
}

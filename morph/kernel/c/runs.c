/* Splitting a run of characters between spaces into its tokens.
 *
 * Signs such as brackets and commas cut a run into parts, and each part is split as a run of its
 * own. ../../text/kinds.py says which signs those are, and what a word and a dot make. */
#include "tables.h"

enum { LONGEST_RUN = 200 }; /* bytes; the definition splits a longer one */

/* The pieces have their form, byte and kind so far. */
static bool finish(Kernel *k, Form *run, Piece *pieces, size_t count) {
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

static bool as_one_token(Kernel *k, Form *run, char kind) {
    run->kind = kind;
    run->piece_count = 1;
    return analyse(k, run);
}

/* The definition gives the tokens of the run in order, each as (form, start, kind). */
static bool ask_for_pieces(Kernel *k, Form *run) {
    PyObject *answer =
        PyObject_CallFunction(k->ask_pieces, "s#", run->bytes, (Py_ssize_t)run->size);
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
        for (; letter < start && at < run->size; letter++) do
                at++;
            while (at < run->size && !starts_letter(run->bytes[at]));
        if (!size || (size_t)size > run->size - at ||
            memcmp(bytes, run->bytes + at, (size_t)size)) {
            PyErr_SetString(PyExc_RuntimeError, "a token is not where the tokenizer says it is");
            pieces = NULL;
            break;
        }
        Form *form = form_of(k, (Text){run->bytes + at, (size_t)size});
        pieces[i] = (Piece){form, (uint32_t)at, 0, (char)kind};
        if (!pieces[i].form) pieces = NULL;
    }
    Py_XDECREF(answer);
    return pieces && finish(k, run, pieces, (size_t)count);
}

/* The tokens of each part of the run in turn. `ends` says where the parts end. */
static bool join_parts(Kernel *k, Form *run, const uint8_t *ends, size_t count) {
    Form *parts[LONGEST_RUN];
    size_t total = 0;
    for (size_t i = 0, start = 0; i < count; start = ends[i++]) {
        Form *part = parts[i] = form_of(k, (Text){run->bytes + start, ends[i] - start});
        if (!part || !(is_split(part) || split(k, part))) return false;
        total += part->piece_count;
    }
    Piece *pieces = allocate(k, total * sizeof(Piece)), *next = pieces;
    for (size_t i = 0, start = 0; pieces && i < count; start = ends[i++])
        for (size_t n = 0; n < parts[i]->piece_count; n++, next++) {
            *next = piece_of(parts[i], n);
            next->byte += (uint32_t)start;
        }
    return pieces && finish(k, run, pieces, total);
}

/* Whether the run may be an address or an emoticon, which signs do not cut. */
static bool is_kept_whole(Kernel *k, Text text) {
    Cells marks = list_at(k, k->whole_run_marks, 1);
    for (size_t at = 0; at < text.size; at++) {
        if (!k->starts_whole_run_mark[(uint8_t)text.bytes[at]]) continue;
        for (size_t i = 0; i < marks.size; i++) {
            Text mark = string_at(k, marks.cells[i]);
            if (mark.size && mark.size <= text.size - at && mark.bytes[0] == text.bytes[at] &&
                !memcmp(mark.bytes, text.bytes + at, mark.size))
                return true;
        }
    }
    size_t size;
    return character_at(k, text, 0, &size) & MAY_START_EMOTICON;
}

static bool is_in_word(Cell character) { return is_letter(character) || is_digit(character); }

/* Where the parts end. A sign cuts only between characters that the tables know. */
static size_t find_parts(const Kernel *k, Text text, uint8_t *ends) {
    size_t count = 0, size, next_size = 0;
    Cell before = KNOWN, here = character_at(k, text, 0, &size);
    bool only_digits = true;
    for (size_t at = 0; at < text.size; at += size, size = next_size) {
        bool is_last = size >= text.size - at;
        Cell after = is_last ? KNOWN : character_at(k, text, at + size, &next_size);
        bool between_digits = is_digit(before) && is_digit(after);
        bool cuts = here & CUTS && !(here & CODE && between_digits);
        if (script_of(here) == HYPHEN)
            cuts = !at       ? is_in_word(after)
                   : is_last ? is_in_word(before)
                             : only_digits && between_digits;
        only_digits &= is_digit(here);
        if (cuts && before & after & KNOWN) {
            if (at && (!count || ends[count - 1] < at)) ends[count++] = (uint8_t)at;
            if (!is_last) ends[count++] = (uint8_t)(at + size);
        }
        if (is_last) break;
        before = here;
        here = after;
    }
    ends[count++] = (uint8_t)text.size;
    return count;
}

/* Dots that are several or start the run, and what stands on either side of them. */
static bool split_at_dots(Kernel *k, Form *run, size_t at) {
    Text text = text_of(run);
    size_t end = at, count = 0, size;
    while (end < text.size && text.bytes[end] == '.') end++;
    uint8_t ends[3];
    if (at) ends[count++] = (uint8_t)at;
    if (end < text.size) ends[count++] = (uint8_t)end;
    ends[count++] = (uint8_t)text.size;
    Word word;
    bool is_sure = count > 1 && (!at || read_word(k, (Text){text.bytes, at}, &word)) &&
                   (end == text.size || is_in_word(character_at(k, text, end, &size)));
    return is_sure && !is_kept_whole(k, text) ? join_parts(k, run, ends, count)
                                              : ask_for_pieces(k, run);
}

/* A word and a dot are two tokens if the word is no abbreviation. Another word may follow. */
static bool split_at_dot(Kernel *k, Form *run) {
    Text text = text_of(run);
    const char *dot = memchr(text.bytes, '.', text.size);
    if (!dot) return ask_for_pieces(k, run);
    size_t at = (size_t)(dot - text.bytes), size;
    if (!at || (at + 1 < text.size && dot[1] == '.')) return split_at_dots(k, run, at);
    if (text.bytes[text.size - 1] == '.' && is_digit(character_at(k, text, 0, &size)))
        at = text.size - 1; /* a number has dots of its own */
    Word word;
    Found found;
    if (!look_up(k, (Text){text.bytes, at}, &word, &found)) return false;
    bool may_be_clipped = !found.is_listed && word.size <= k->short_before_dot;
    char kind = (char)(found.marks >> (may_be_clipped ? SHORT_KIND_SHIFT : 0) & KIND);
    size_t rest = text.size - at - 1;
    bool is_sure = found.marks & STANDS_BEFORE_DOT && kind;
    if (is_sure && rest)
        is_sure = word.size && is_letter(character_at(k, text, at + 1, &size)) &&
                  !is_kept_whole(k, text) &&
                  (word.size > k->longest_dotted || !memchr(text.bytes + at + 1, '.', rest));
    if (!is_sure) return ask_for_pieces(k, run);
    uint8_t ends[] = {(uint8_t)at, (uint8_t)(at + 1), (uint8_t)text.size};
    if (!join_parts(k, run, ends, rest ? 3 : 2)) return false;
    if (run->piece_count) run->pieces[0].kind = kind;
    return true;
}

bool split(Kernel *k, Form *run) {
    Text text = text_of(run);
    if (!text.size || text.size > LONGEST_RUN) return ask_for_pieces(k, run);
    Word word;
    Found found;
    if (!look_up(k, text, &word, &found)) return false;
    if (found.record && !run->view && !take_record(k, run, found.record, &word)) return false;
    if (found.marks & KIND) return as_one_token(k, run, (char)(found.marks & KIND));

    uint8_t ends[LONGEST_RUN + 1];
    size_t count = find_parts(k, text, ends);
    if (count == 1) return split_at_dot(k, run);
    return is_kept_whole(k, text) ? ask_for_pieces(k, run) : join_parts(k, run, ends, count);
}

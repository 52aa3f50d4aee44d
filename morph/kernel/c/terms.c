/* Tokens as index terms. Their definition is ../../search/terms.py, which is asked about odd words.
 */
#include "tables.h"

enum { LONGEST_TWIN = 2, LONGEST_ENDING = 5 };

/* Whether the text is a number, or a word in one alphabet. */
static bool is_simple(const Kernel *k, Text text, Word *word) {
    if (!read_word(k, text, word)) return false;
    if (word->scripts == (1 << DIGIT | 1 << IN_NUMBER))
        return is_digit(cell_of(k, word->points[word->size - 1]));
    return word->scripts == 1 << NATIVE || word->scripts == 1 << OTHER ||
           !(word->scripts & ~(1 << ASCII | 1 << DIGIT));
}

/* Twins such as се and сѐ are indexed by their spelling. On an error the answer is yes. */
static bool may_be_twin(const Kernel *k, const Word *word) {
    if (word->size > LONGEST_TWIN) return false;
    char bytes[3 * LONGEST_TWIN];
    PyObject *key = to_string((Text){bytes, spell(k, word, 0, word->size, LOWER, bytes)});
    int found = key ? PySequence_Contains(k->special_words, key) : -1;
    Py_XDECREF(key);
    if (found < 0) PyErr_Clear();
    return found;
}

/* The part of a hyphenated word that starts at a byte. */
static Text part_at(Text text, size_t start) {
    const char *hyphen = memchr(text.bytes + start, '-', text.size - start);
    return (Text){text.bytes + start,
                  hyphen ? (size_t)(hyphen - text.bytes) - start : text.size - start};
}

/* Whether the text is simple words with hyphens between them, the last of which is no ending. Only
 * capitals, foreign letters and digits take one. */
static bool is_compound(const Kernel *k, Text text, Word *word) {
    if (!read_word(k, text, word) || !(word->scripts & 1 << HYPHEN)) return false;
    Word last;
    for (size_t start = 0; start <= text.size; start += part_at(text, start).size + 1)
        if (!is_simple(k, part_at(text, start), &last) || last.is_mended || may_be_twin(k, &last))
            return false;
    Cell second = cell_of(k, word->points[1]);
    return last.scripts != 1 << NATIVE || last.size > LONGEST_ENDING ||
           (script_of(second) == NATIVE && !(second & IS_CAPITAL));
}

/* The lemma in lower case, or what the table makes of it. There an unlisted lemma ends in a mark,
 * since as a name it is never derived. */
static PyObject *term_of(Kernel *k, Text lemma, const Word *word, bool families) {
    char bytes[3 * LONGEST_WORD];
    Text term = {bytes, spell(k, word, 0, word->size, LOWER, bytes)};
    Cells terms = k->automata[TERMS];
    Cell state = families ? root_of(terms) : 0;
    for (size_t i = 0; i < word->size && state; i++) state = step(terms, state, word->codes[i]);
    Cell edit = value_at(terms, state);
    if (!edit && !(cell_of(k, word->points[0]) & IS_CAPITAL))
        edit = value_at(terms, step(terms, state, WORD_END));
    return !edit || apply_edit(k, edit - 1, word, lemma, true, &term) ? to_string(term) : NULL;
}

/* A compound's own term, then those of its parts. None if a part has an odd lemma. */
static PyObject *terms_of_compound(Kernel *k, const Form *form, PyObject *own, bool families) {
    PyObject *terms = own ? Py_BuildValue("[(Nii)]", own, 0, (int)form->letters) : NULL;
    for (uint32_t start = 0, letter = 0; terms && start < form->size;) {
        Form *part = form_of(k, part_at(text_of(form), start));
        Word word;
        bool is_known = part && analyse(k, part);
        if (!is_known || !is_simple(k, lemma_of(part->view), &word)) {
            Py_DECREF(terms);
            return is_known ? Py_NewRef(Py_None) : NULL;
        }
        PyObject *term = term_of(k, lemma_of(part->view), &word, families);
        if (term && !PyUnicode_Compare(term, own)) Py_DECREF(term);
        else
            append(&terms,
                   Py_BuildValue("(Nii)", term, (int)letter, (int)(letter + part->letters)));
        start += part->size + 1;
        letter += part->letters + 1;
    }
    return terms;
}

/* A simple word's one term, or a list of (term, start, end) that count from the word's start. */
static PyObject *terms_of(Kernel *k, const Token *token, bool families) {
    const Form *form = token->form;
    Text lemma = lemma_of(token->view);
    Word word;
    /* A table that is whole has a value for the empty word. */
    if (!families || value_of(k->automata[TERMS], NULL, 0)) {
        if (is_simple(k, text_of(form), &word) && !may_be_twin(k, &word) &&
            is_simple(k, lemma, &word))
            return term_of(k, lemma, &word, families);
        if (is_compound(k, text_of(form), &word) && is_compound(k, lemma, &word)) {
            PyObject *terms =
                terms_of_compound(k, form, term_of(k, lemma, &word, families), families);
            if (terms != Py_None) return terms;
            Py_DECREF(terms);
        }
    }
    return PyObject_CallFunction(k->maker, "s#s#", form->bytes, (Py_ssize_t)form->size, lemma.bytes,
                                 (Py_ssize_t)lemma.size);
}

static void add_term(PyObject **terms, PyObject *type, PyObject *text, size_t start, size_t end) {
    PyObject *fields[3] = {Py_NewRef(text), PyLong_FromSize_t(start), PyLong_FromSize_t(end)};
    append(terms, named_tuple(type, fields, 3));
}

PyObject *term_list(Kernel *k, PyObject *type, bool families) {
    PyObject *terms = PyList_New(0);
    for (const Token *token = first_token(k); token < end_of_tokens(k); token++)
        PREFETCH(token->view->made);
    for (const Token *token = first_token(k); terms && token < end_of_tokens(k); token++) {
        View *view = token->view;
        if (!view->made) view->made = keep(k, terms_of(k, token, families));
        PyObject *made = view->made;
        if (!made) {
            Py_CLEAR(terms);
        } else if (!PyList_CheckExact(made)) {
            add_term(&terms, type, made, token->letter, token->letter + token->form->letters);
        } else {
            for (Py_ssize_t i = 0, start, end; terms && i < PyList_Size(made); i++) {
                PyObject *text;
                if (PyArg_ParseTuple(PyList_GetItem(made, i), "Onn", &text, &start, &end))
                    add_term(&terms, type, text, token->letter + (size_t)start,
                             token->letter + (size_t)end);
                else Py_CLEAR(terms);
            }
        }
    }
    return terms;
}

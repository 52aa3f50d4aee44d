/* Tokens as Python objects. */
#include "tables.h"

/* Twins such as се and сѐ are indexed by their spelling, so a word this short has no plain term. */
enum { LONGEST_TWIN = 2 };

/* An instance of a named tuple. It takes over the fields, any of which may be NULL. */
static PyObject *named_tuple(PyObject *type, PyObject **fields, Py_ssize_t count) {
    PyObject *plain = PyTuple_New(count), *result = NULL;
    for (Py_ssize_t i = 0; i < count; i++) {
        if (plain && fields[i]) {
            PyTuple_SetItem(plain, i, fields[i]);
        } else {
            Py_CLEAR(plain);
            Py_XDECREF(fields[i]);
        }
    }
    PyObject *arguments = plain ? PyTuple_Pack(1, plain) : NULL;
    newfunc make = (newfunc)PyType_GetSlot(&PyTuple_Type, Py_tp_new);
    if (arguments) result = make((PyTypeObject *)type, arguments, NULL);
    Py_XDECREF(arguments);
    Py_XDECREF(plain);
    return result;
}

/* Add an item, or NULL, to a list. If that fails, the list is dropped. */
static void append(PyObject **list, PyObject *item) {
    if (!item || PyList_Append(*list, item)) Py_CLEAR(*list);
    Py_XDECREF(item);
}

static PyObject *lemma_object(Kernel *k, View *view) {
    if (!view->lemma_object) view->lemma_object = keep(k, to_string(lemma_of(view)));
    return Py_XNewRef(kept(k, view->lemma_object));
}

static const Cell *choice_of(Kernel *k, const Token *token) {
    return item_at(k, token->view->choices, CHOICE, token->choice);
}

static PyObject *tag_field(Kernel *k, const Token *token, int field) {
    return to_string(string_at(k, block_at(k, choice_of(k, token)[CHOICE_TAG], TAG)[field]));
}

/* What the definition makes of the token's lemma and MSD. The kernel keeps the object. */
PyObject *tag_object(Kernel *k, const Token *token) {
    View *view = token->view;
    Ref tag = choice_of(k, token)[CHOICE_TAG];
    if (!view->made || view->made_for != tag) {
        Text msd = string_at(k, block_at(k, tag, TAG)[TAG_MSD]);
        view->made_for = tag;
        view->made = keep(k, PyObject_CallFunction(k->maker, "s#s#", view->lemma,
            (Py_ssize_t)view->lemma_size, msd.bytes, (Py_ssize_t)msd.size));
    }
    return kept(k, view->made);
}

PyObject *lemma_list(Kernel *k) {
    PyObject *lemmas = PyList_New(0);
    for (const Token *token = first_token(k); lemmas && token < end_of_tokens(k); token++)
        append(&lemmas, lemma_object(k, token->view));
    return lemmas;
}

PyObject *reading_list(Kernel *k, PyObject *type) {
    PyObject *readings = PyList_New(0);
    for (const Token *token = first_token(k); readings && token < end_of_tokens(k); token++) {
        double score;
        memcpy(&score, choice_of(k, token) + CHOICE_SCORE, sizeof score);
        PyObject *fields[4] = {lemma_object(k, token->view)};
        if (fields[0]) fields[1] = tag_field(k, token, TAG_MSD);
        if (fields[1]) fields[2] = tag_field(k, token, TAG_SOURCE);
        if (fields[2]) fields[3] = PyFloat_FromDouble(score);
        append(&readings, named_tuple(type, fields, 4));
    }
    return readings;
}

PyObject *token_list(Kernel *k, const Token *first, const Token *end, PyObject *type, bool tags) {
    PyObject *tokens = PyList_New(0);
    for (const Token *token = first; tokens && token < end; token++) {
        PyObject *fields[5] = {to_string(text_of(token->form))};
        if (fields[0]) fields[1] = lemma_object(k, token->view);
        if (fields[1]) fields[2] = tags ? tag_field(k, token, TAG_MSD) : to_string((Text){"", 0});
        if (fields[2]) fields[3] = PyLong_FromSize_t(token->letter);
        if (fields[3]) fields[4] = PyLong_FromSize_t(token->letter + token->form->letters);
        append(&tokens, named_tuple(type, fields, 5));
    }
    return tokens;
}

PyObject *sentence_list(Kernel *k, PyObject *type, bool tags) {
    PyObject *sentences = PyList_New(0);
    for (Token *first = first_token(k), *end; sentences && first < end_of_tokens(k); first = end)
        append(&sentences, token_list(k, first, end = end_of_sentence(k, first), type, tags));
    return sentences;
}

/* The index term of a plain word with a plain lemma is that lemma, or what the table makes of it.
 * For any other word the definition gives a list of (term, start, end), counted from the word's. */
static PyObject *terms_of(Kernel *k, const Token *token, int way) {
    const Form *form = token->form;
    Plain plain;
    if (form->letters > LONGEST_TWIN && read_plain(k, text_of(form), &plain) &&
        !(cell_of(k, plain.points[0]) & NUMERIC) &&
        read_plain(k, lemma_of(token->view), &plain)) {
        char bytes[2 * LONGEST_WORD];
        Text term = {bytes, spell(k, &plain, 0, plain.size, LOWER, bytes)};
        Cell edit = way == TERM_FROM_TABLE ? value_of(k, TERMS, &plain) : 0;
        if (edit && !apply_edit(k, edit - 1, &plain, form, &term)) return NULL;
        if (edit || way == TERM_IS_LEMMA || !may_be_derived(k, &plain)) return to_string(term);
    }
    return PyObject_CallFunction(k->maker, "s#s#", form->bytes, (Py_ssize_t)form->size,
                                 token->view->lemma, (Py_ssize_t)token->view->lemma_size);
}

static void add_term(PyObject **terms, PyObject *type, PyObject *text, size_t start, size_t end) {
    PyObject *fields[3] = {Py_NewRef(text), PyLong_FromSize_t(start), PyLong_FromSize_t(end)};
    append(terms, named_tuple(type, fields, 3));
}

PyObject *term_list(Kernel *k, PyObject *type, int way) {
    PyObject *terms = PyList_New(0);
    for (const Token *token = first_token(k); terms && token < end_of_tokens(k); token++) {
        View *view = token->view;
        if (!view->made) view->made = keep(k, terms_of(k, token, way));
        PyObject *made = kept(k, view->made);
        if (!made) {
            Py_CLEAR(terms);
        } else if (!PyList_CheckExact(made)) {
            add_term(&terms, type, made, token->letter, token->letter + token->form->letters);
        } else {
            for (Py_ssize_t i = 0, start, end; terms && i < PyList_Size(made); i++) {
                PyObject *text;
                if (PyArg_ParseTuple(PyList_GetItem(made, i), "Onn", &text, &start, &end))
                    add_term(&terms, type, text, token->letter + (size_t)start, token->letter + (size_t)end);
                else Py_CLEAR(terms);
            }
        }
    }
    return terms;
}

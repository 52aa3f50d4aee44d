/* Tokens as Python objects. */
#include "tables.h"

/* Fill a new tuple, or NULL. It takes over the fields, any of which may be NULL. */
static PyObject *filled(PyObject *tuple, PyObject **fields, Py_ssize_t count) {
    for (Py_ssize_t i = 0; i < count; i++) {
        if (tuple && fields[i]) {
            PyTuple_SetItem(tuple, i, fields[i]);
        } else {
            Py_CLEAR(tuple);
            Py_XDECREF(fields[i]);
        }
    }
    return tuple;
}

PyObject *named_tuple(PyObject *type, PyObject **fields, Py_ssize_t count) {
    /* Before Python 3.14 a tuple has nothing but its items, so it needs no constructor. */
    if (Py_Version < 0x030E0000)
        return filled(PyType_GenericAlloc((PyTypeObject *)type, count), fields, count);
    PyObject *plain = filled(PyTuple_New(count), fields, count), *result = NULL;
    PyObject *arguments = plain ? PyTuple_Pack(1, plain) : NULL;
    newfunc make = (newfunc)PyType_GetSlot(&PyTuple_Type, Py_tp_new);
    if (arguments) result = make((PyTypeObject *)type, arguments, NULL);
    Py_XDECREF(arguments);
    Py_XDECREF(plain);
    return result;
}

static PyObject *lemma_object(Kernel *k, View *view) {
    if (!view->lemma_object) view->lemma_object = keep(k, to_string(lemma_of(view)));
    return Py_XNewRef(view->lemma_object);
}

static const Cell *choice_of(Kernel *k, const Token *token) {
    return item_at(k, token->view->choices, CHOICE, token->choice);
}

static Ref tag_of(Kernel *k, const Token *token) {
    return choice_of(k, token)[own_fields(token->form) + CHOICE_TAG];
}

static PyObject *tag_field(Kernel *k, const Token *token, int field) {
    return to_string(string_at(k, block_at(k, tag_of(k, token), TAG)[field]));
}

/* What the definition makes of the token's lemma and MSD. The kernel keeps the object. */
PyObject *tag_object(Kernel *k, const Token *token) {
    View *view = token->view;
    Ref tag = tag_of(k, token);
    if (!view->made || view->made_for != tag) {
        Text msd = string_at(k, block_at(k, tag, TAG)[TAG_MSD]);
        PyObject *lemma = to_string(lemma_of(view));
        int is_special = lemma ? PySequence_Contains(k->special_words, lemma) : -1;
        Py_XDECREF(lemma);
        if (is_special < 0) return NULL;
        view->made_for = tag;
        view->made =
            keep_once(k, PyObject_CallFunction(k->maker, "s#s#", view->lemma,
                                               (Py_ssize_t)(is_special ? view->lemma_size : 0),
                                               msd.bytes, (Py_ssize_t)msd.size));
    }
    return view->made;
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

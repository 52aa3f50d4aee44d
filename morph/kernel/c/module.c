/* The Python type Kernel. ../_kernel.pyi gives its methods, and ../annotator.py calls them. */
#include "tables.h"

/* The first block of the pool of lemmas, after the empty list that reference 0 stands for. */
enum { HEAD_LEMMA_PASS = 1, HEAD_TAG_PASS, HEAD_MARGIN, HEAD_NOBODY, HEAD_SIGNS,
       HEAD_WHOLE_RUN_MARKS, HEAD_SHORT_WORD, HEAD_SHORT_BEFORE_DOT, HEAD_LONGEST_DOTTED, HEAD };
enum { SECTIONS = 3 + AUTOMATA };  /* the two pools, the characters, and the automata */

typedef struct {
    PyObject_HEAD
    Kernel *k;
    Py_buffer sections[SECTIONS];
    bool busy;
} KernelObject;

static PyObject *damaged(void) {
    PyErr_SetString(PyExc_LookupError, "the kernel's tables are malformed");
    return NULL;
}

static bool read_sections(KernelObject *self, PyObject *sections) {
    Kernel *k = self->k;
    for (int i = 0; i < SECTIONS; i++) {
        PyObject *section = PyTuple_GetItem(sections, i);
        Py_buffer *buffer = self->sections + i;
        if (!section || PyObject_GetBuffer(section, buffer, PyBUF_SIMPLE)) return false;
        if (buffer->len && (uintptr_t)buffer->buf % sizeof(Cell)) return damaged();
        Cells *cells = i < 2 ? k->pools + i : i == 2 ? &k->characters : k->automata + i - 3;
        *cells = (Cells){buffer->buf, (size_t)buffer->len / sizeof(Cell)};
    }
    const Cell *head = block_at(k, 0, HEAD);
    k->margin = (View){.key = "", .lemma = "", .profile = head[HEAD_MARGIN]};
    k->nobody = (View){.key = "", .lemma = "", .profile = head[HEAD_NOBODY]};
    k->margin.roles = roles_in(k, k->margin.profile);
    k->whole_run_marks = head[HEAD_WHOLE_RUN_MARKS];
    k->longest_dotted = head[HEAD_LONGEST_DOTTED];
    k->signs = head[HEAD_SIGNS];
    k->short_word = head[HEAD_SHORT_WORD];
    k->short_before_dot = head[HEAD_SHORT_BEFORE_DOT];
    bool tags = k->pools[TAG_POOL].size;
    if (!read_pass(k, head[HEAD_LEMMA_PASS], &k->lemma_pass)) return damaged();
    return !tags || read_pass(k, head[HEAD_TAG_PASS], &k->tag_pass) || damaged();
}

static PyObject *kernel_new(PyTypeObject *type, PyObject *args, PyObject *keywords) {
    static char *names[] = {"sections", "pieces", "record", "boundaries", "own_words",
                            "longest_sentence", "memory", "seed", NULL};
    PyObject *sections, *pieces, *record, *boundaries, *own_words;
    unsigned int longest_sentence;
    Py_ssize_t memory;
    unsigned long long seed;
    if (!PyArg_ParseTupleAndKeywords(args, keywords, "O!OOOOInK", names, &PyTuple_Type, &sections,
                                     &pieces, &record, &boundaries, &own_words, &longest_sentence,
                                     &memory, &seed))
        return NULL;
    KernelObject *self = (KernelObject *)PyType_GenericAlloc(type, 0);
    if (!self) return NULL;
    Kernel *k = self->k = calloc(1, sizeof(Kernel));
    if (k) {
        k->ask_pieces = Py_NewRef(pieces);
        k->ask_record = Py_NewRef(record);
        k->ask_boundaries = Py_NewRef(boundaries);
        k->own_words = Py_NewRef(own_words);
        k->longest_sentence = longest_sentence;
        k->most_memory = (size_t)memory;
        k->seed = seed;
    }
    if (k ? (k->kept = PyList_New(0)) && read_sections(self, sections) : PyErr_NoMemory() != NULL)
        return (PyObject *)self;
    Py_DECREF(self);
    return NULL;
}

static int kernel_traverse(KernelObject *self, visitproc visit, void *arg) {
    Py_VISIT(Py_TYPE((PyObject *)self));
    Kernel *k = self->k;
    if (!k) return 0;
    PyObject *held[] = {k->ask_pieces, k->ask_record, k->ask_boundaries, k->own_words, k->maker};
    for (size_t i = 0; i < sizeof held / sizeof *held; i++) Py_VISIT(held[i]);
    return 0;
}

static void kernel_dealloc(KernelObject *self) {
    PyTypeObject *type = Py_TYPE((PyObject *)self);
    PyObject_GC_UnTrack(self);
    Kernel *k = self->k;
    if (k) {
        forget(k);
        PyObject *held[] = {k->ask_pieces, k->ask_record, k->ask_boundaries, k->own_words,
                            k->maker, k->kept};
        for (size_t i = 0; i < sizeof held / sizeof *held; i++) Py_XDECREF(held[i]);
        free(k);
    }
    for (int i = 0; i < SECTIONS; i++)
        if (self->sections[i].obj) PyBuffer_Release(self->sections + i);
    PyObject_GC_Del(self);
    Py_DECREF(type);
}

/* What was made by one function is of no use once a call names another. */
static void use_maker(Kernel *k, PyObject *maker) {
    if (maker == Py_None || maker == k->maker) return;
    for (size_t i = 0; k->maker && i < k->slot_count; i++) {
        Form *form = k->slots[i].form;
        for (int n = 0; form && form->views && n < form->view_count; n++) form->views[n].made = 0;
    }
    PyObject *old = k->maker;
    k->maker = Py_NewRef(maker);
    Py_XDECREF(old);
}

enum { LINE, LINES, TSV, JSON, CONLLU, LEMMAS, READINGS, TOKENS, LEMMA_TERMS, FAMILY_TERMS, OUTPUTS };

static PyObject *output_of(Kernel *k, int output, bool tags, PyObject *type) {
    switch (output) {
    case LINE: return write_lines(k, false);
    case LINES: return write_lines(k, true);
    case TSV: return write_tsv(k);
    case JSON: return write_json(k, tags);
    case CONLLU: return write_conllu(k, type, tags);
    case LEMMAS: return lemma_list(k);
    case READINGS: return reading_list(k, type);
    case TOKENS: return sentence_list(k, type, tags);
    default: return term_list(k, type, output == LEMMA_TERMS ? TERM_IS_LEMMA : TERM_FROM_TABLE);
    }
}

static PyObject *kernel_run(KernelObject *self, PyObject *args) {
    Kernel *k = self->k;
    PyObject *input, *type, *maker;
    int output, context;
    if (!PyArg_ParseTuple(args, "OipO!O", &input, &output, &context, &PyType_Type, &type, &maker))
        return NULL;
    bool tags = k->pools[TAG_POOL].size, makes_terms = output >= LEMMA_TERMS;
    bool needs_maker = makes_terms || (tags && (output == JSON || output == CONLLU));
    if (output < 0 || output >= OUTPUTS || (needs_maker && maker == Py_None) ||
        (makes_terms && tags) ||
        !PyType_IsSubtype((PyTypeObject *)type, &PyTuple_Type))
        return PyErr_Format(PyExc_TypeError, "the kernel cannot write output %d so", output);
    if (self->busy) return PyErr_Format(PyExc_RuntimeError, "the kernel is already at work");
    self->busy = true;
    if (k->memory > k->most_memory) forget(k);
    use_maker(k, maker);
    k->damaged = k->out_of_memory = false;

    PyObject *result = NULL;
    if (PyBytes_Check(input)
            ? read_text(k, (Text){PyBytes_AsString(input), (size_t)PyBytes_Size(input)})
            : read_forms(k, input)) {
        if (context) choose(k, tags);
        result = output_of(k, output, tags, type);
    }
    if (result && k->damaged) {
        Py_CLEAR(result);
        damaged();
    }
    /* After a failure the cache may be half written, and the next call starts afresh. */
    if (!result) k->memory = SIZE_MAX / 2;
    if (k->tokens.room * sizeof(Token) > k->most_memory) k->memory = SIZE_MAX / 2;
    self->busy = false;
    return result;
}

static PyMethodDef methods[] = {{"run", (PyCFunction)kernel_run, METH_VARARGS, NULL}, {0}};

static PyType_Slot slots[] = {
    {Py_tp_new, (void *)kernel_new},
    {Py_tp_dealloc, (void *)kernel_dealloc},
    {Py_tp_traverse, (void *)kernel_traverse},
    {Py_tp_methods, methods},
    {0},
};

static PyType_Spec spec = {"morph.kernel._kernel.Kernel", sizeof(KernelObject), 0,
                           Py_TPFLAGS_DEFAULT | Py_TPFLAGS_HAVE_GC, slots};

static PyModuleDef definition = {PyModuleDef_HEAD_INIT, .m_name = "morph.kernel._kernel"};

PyMODINIT_FUNC PyInit__kernel(void) {
    PyObject *module = PyModule_Create(&definition);
    PyObject *type = module ? PyType_FromSpec(&spec) : NULL;
    if (!type || PyModule_AddObjectRef(module, "Kernel", type)) Py_CLEAR(module);
    Py_XDECREF(type);
    return module;
}

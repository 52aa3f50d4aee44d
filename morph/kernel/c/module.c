/* The Python type Kernel. ../_kernel.pyi gives its methods, and ../annotator.py calls them. */
#include "tables.h"

/* The first block of the pool of lemmas, after the empty list that reference 0 stands for. */
enum {
    HEAD_LEMMA_PASS = 1,
    HEAD_TAG_PASS,
    HEAD_MARGIN,
    HEAD_NOBODY,
    HEAD_KNOWN_TOKENS,
    HEAD_LOOK_ALIKES,
    HEAD_WHOLE_RUN_MARKS,
    HEAD_SHORT_WORD,
    HEAD_LONGEST_ACRONYM,
    HEAD_SHORT_BEFORE_DOT,
    HEAD_LONGEST_DOTTED,
    HEAD_COLUMNS,
    HEAD_SENTENCE_SIGNS,
    HEAD_INITIALS,
    HEAD
};
/* The two pools, the characters, and the automata. That of terms is the last, and is given later.
 */
enum { SECTIONS = 3 + AUTOMATA };

typedef struct {
    PyObject_HEAD Kernel *k;
    Py_buffer sections[SECTIONS];
    bool busy;
} KernelObject;

static PyObject *damaged(void) {
    PyErr_SetString(PyExc_LookupError, "the kernel's tables are malformed");
    return NULL;
}

static bool read_section(KernelObject *self, int i, PyObject *section) {
    Kernel *k = self->k;
    Py_buffer *buffer = self->sections + i;
    if (!section || PyObject_GetBuffer(section, buffer, PyBUF_SIMPLE)) return false;
    if (buffer->len && (uintptr_t)buffer->buf % sizeof(Cell)) return damaged();
    Cells *cells = i < 2 ? k->pools + i : i == 2 ? &k->characters : k->automata + i - 3;
    *cells = (Cells){buffer->buf, (size_t)buffer->len / sizeof(Cell)};
    return true;
}

static bool read_sections(KernelObject *self, PyObject *sections) {
    Kernel *k = self->k;
    for (int i = 0; i < SECTIONS - 1; i++)
        if (!read_section(self, i, PyTuple_GetItem(sections, i))) return false;
    const Cell *head = block_at(k, 0, HEAD);
    static const char EMPTY[SLACK];
    Fingerprint print = fingerprint((Text){EMPTY, 0});
    k->margin = k->nobody = (View){.key = EMPTY, .lemma = EMPTY, .prints = {print, print}};
    k->margin.profile = head[HEAD_MARGIN];
    k->nobody.profile = head[HEAD_NOBODY];
    k->columns = head[HEAD_COLUMNS];
    if (k->columns >= WIDEST_BLOCK / 2) return damaged();
    k->margin.roles = roles_in(k, k->margin.profile);
    k->whole_run_marks = head[HEAD_WHOLE_RUN_MARKS];
    Cells marks = list_at(k, k->whole_run_marks, 1);
    for (size_t i = 0; i < marks.size; i++) {
        Text mark = string_at(k, marks.cells[i]);
        if (mark.size) k->starts_whole_run_mark[(uint8_t)mark.bytes[0]] = true;
    }
    k->longest_dotted = head[HEAD_LONGEST_DOTTED];
    k->known_tokens = list_at(k, head[HEAD_KNOWN_TOKENS], SLOT);
    k->look_alikes = cells_or_null(k, head[HEAD_LOOK_ALIKES], 128);
    Text signs = string_at(k, head[HEAD_SENTENCE_SIGNS]);
    for (size_t i = 0; i < signs.size; i++) k->is_sentence_sign[(uint8_t)signs.bytes[i]] = true;
    k->initials = string_at(k, head[HEAD_INITIALS]);
    k->short_word = head[HEAD_SHORT_WORD];
    k->longest_acronym = head[HEAD_LONGEST_ACRONYM];
    k->short_before_dot = head[HEAD_SHORT_BEFORE_DOT];
    bool tags = k->pools[TAG_POOL].size;
    if (!read_pass(k, head[HEAD_LEMMA_PASS], &k->lemma_pass)) return damaged();
    return !tags || read_pass(k, head[HEAD_TAG_PASS], &k->tag_pass) || damaged();
}

static PyObject *kernel_new(PyTypeObject *type, PyObject *args, PyObject *keywords) {
    static char *names[] = {
        "sections",      "pieces",           "record", "boundaries", "own_words",
        "special_words", "longest_sentence", "memory", "seed",       NULL};
    PyObject *sections, *pieces, *record, *boundaries, *own_words, *special_words;
    unsigned int longest_sentence;
    Py_ssize_t memory;
    unsigned long long seed;
    if (!PyArg_ParseTupleAndKeywords(args, keywords, "O!OOOOOInK", names, &PyTuple_Type, &sections,
                                     &pieces, &record, &boundaries, &own_words, &special_words,
                                     &longest_sentence, &memory, &seed))
        return NULL;
    KernelObject *self = (KernelObject *)PyType_GenericAlloc(type, 0);
    if (!self) return NULL;
    Kernel *k = self->k = calloc(1, sizeof(Kernel));
    if (k) {
        k->ask_pieces = Py_NewRef(pieces);
        k->ask_record = Py_NewRef(record);
        k->ask_boundaries = Py_NewRef(boundaries);
        k->own_words = Py_NewRef(own_words);
        k->special_words = Py_NewRef(special_words);
        k->longest_sentence = longest_sentence;
        k->most_memory = (size_t)memory;
        k->seed = seed;
    }
    if (k ? (k->kept = PyList_New(0)) && (k->shared = PyDict_New()) && read_sections(self, sections)
          : PyErr_NoMemory() != NULL) {
        PyObject_GC_UnTrack(k->kept); /* it is long, and is in no cycle */
        return (PyObject *)self;
    }
    Py_DECREF(self);
    return NULL;
}

static int kernel_traverse(KernelObject *self, visitproc visit, void *arg) {
    Py_VISIT(Py_TYPE((PyObject *)self));
    Kernel *k = self->k;
    if (!k) return 0;
    PyObject *held[] = {k->ask_pieces, k->ask_record,    k->ask_boundaries,
                        k->own_words,  k->special_words, k->maker};
    for (size_t i = 0; i < sizeof held / sizeof *held; i++) Py_VISIT(held[i]);
    return 0;
}

static void kernel_dealloc(KernelObject *self) {
    PyTypeObject *type = Py_TYPE((PyObject *)self);
    PyObject_GC_UnTrack(self);
    Kernel *k = self->k;
    if (k) {
        forget(k);
        PyObject *held[] = {k->ask_pieces,    k->ask_record, k->ask_boundaries, k->own_words,
                            k->special_words, k->maker,      k->kept,           k->shared};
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
    if (k->maker) unmake(k);
    PyObject *old = k->maker;
    k->maker = Py_NewRef(maker);
    Py_XDECREF(old);
}

enum {
    LINE,
    LINES,
    TSV,
    JSON,
    CONLLU,
    LEMMAS,
    READINGS,
    TOKENS,
    JSON_BY_LINE,
    LEMMA_TERMS,
    FAMILY_TERMS,
    OUTPUTS
};

static PyObject *output_of(Kernel *k, int output, bool tags, PyObject *type) {
    switch (output) {
    case LINE: return write_lines(k, false);
    case LINES: return write_lines(k, true);
    case TSV: return write_tsv(k);
    case JSON: return write_json(k, tags);
    case JSON_BY_LINE: return write_json_by_line(k, tags);
    case CONLLU: return write_conllu(k, type, tags);
    case LEMMAS: return lemma_list(k);
    case READINGS: return reading_list(k, type);
    case TOKENS: return sentence_list(k, type, tags);
    default: return term_list(k, type, output == FAMILY_TERMS);
    }
}

static PyObject *kernel_run(KernelObject *self, PyObject *args) {
    Kernel *k = self->k;
    PyObject *input, *type, *maker;
    int output, context;
    if (!PyArg_ParseTuple(args, "OipO!O", &input, &output, &context, &PyType_Type, &type, &maker))
        return NULL;
    bool tags = k->pools[TAG_POOL].size, makes_terms = output >= LEMMA_TERMS;
    bool needs_maker =
        makes_terms || (tags && (output == JSON || output == JSON_BY_LINE || output == CONLLU));
    if (output < 0 || output >= OUTPUTS || (needs_maker && maker == Py_None) ||
        (makes_terms && tags) || !PyType_IsSubtype((PyTypeObject *)type, &PyTuple_Type))
        return PyErr_Format(PyExc_TypeError, "the kernel cannot write output %d so", output);
    if (self->busy) return PyErr_Format(PyExc_RuntimeError, "the kernel is already at work");
    self->busy = true;
    if (k->memory > k->most_memory) forget(k);
    use_maker(k, maker);
    k->damaged = k->out_of_memory = false;
    k->counts_by_line = output == JSON_BY_LINE;

    PyObject *result = NULL;
    bool is_read = PyBytes_Check(input)
                       ? read_text(k, (Text){PyBytes_AsString(input), (size_t)PyBytes_Size(input)})
                       : read_forms(k, input);
    if (is_read && (!context || choose(k, tags))) result = output_of(k, output, tags, type);
    if (result && k->damaged) {
        Py_CLEAR(result);
        damaged();
    }
    /* After a failure the cache may be half written, and the next call starts afresh. */
    if (!result) k->memory = SIZE_MAX / 2;
    if (k->tokens.room * sizeof(Token) + k->input.room > k->most_memory) k->memory = SIZE_MAX / 2;
    self->busy = false;
    return result;
}

static PyObject *kernel_use_terms(KernelObject *self, PyObject *automaton) {
    if (!self->sections[SECTIONS - 1].obj && !read_section(self, SECTIONS - 1, automaton))
        return NULL;
    return Py_NewRef(Py_None);
}

static PyMethodDef methods[] = {
    {"run", (PyCFunction)kernel_run, METH_VARARGS, NULL},
    {"use_terms", (PyCFunction)kernel_use_terms, METH_O, NULL},
    {0},
};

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

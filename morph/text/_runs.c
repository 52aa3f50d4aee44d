/* RunCache of runs.py, in C. A run that was seen before costs no string object and few cache
 * misses, since its characters lie beside its value.
 *
 * The callbacks may let other threads in, or come back here, and either may empty the cache. So no
 * pointer to an entry is kept across a callback.
 */
#define PY_SSIZE_T_CLEAN
#include <Python.h>
#include <stdint.h>

#define LONGEST_KEY 26 /* makes an entry 64 bytes */

typedef struct {
    PyObject *value; /* the only token's value, or a tuple of the values of all */
    uint16_t is_tuple, length;
    uint16_t key[LONGEST_KEY];
} Entry;

typedef struct {
    PyObject_HEAD
    PyObject *split, *compute;
    Entry *entries;  /* in order of arrival, which keeps the frequent ones together */
    uint32_t *slots; /* open addressing: 0, or 1 + the number of an entry */
    size_t count, size, mask;
} RunCache;

static int append_run(RunCache *, PyObject *, Py_ssize_t, Py_ssize_t, PyObject *);

static void empty(RunCache *self)
{
    if (self->count)
        memset(self->slots, 0, (self->mask + 1) * sizeof *self->slots);
    size_t count = self->count;
    self->count = 0;
    while (count--) /* the values are plain data, so freeing them runs no code of ours */
        Py_DECREF(self->entries[count].value);
}

/* Fills in the key; false if the run is not one to keep. */
static int make_key(Entry *entry, PyObject *text, Py_ssize_t start, Py_ssize_t end)
{
    if (end - start > LONGEST_KEY)
        return 0;
    entry->length = (uint16_t)(end - start);
    for (Py_ssize_t i = start; i < end; i++) {
        Py_UCS4 c = PyUnicode_READ_CHAR(text, i);
        if (c > 0xFFFF)
            return 0;
        entry->key[i - start] = (uint16_t)c;
    }
    return 1;
}

/* The slot that holds this key, or else the free one where it belongs. */
static uint32_t *find(RunCache *self, const Entry *wanted)
{
    uint64_t hash = 0xCBF29CE484222325u; /* FNV-1a */
    for (int i = 0; i < wanted->length; i++)
        hash = (hash ^ wanted->key[i]) * 0x100000001B3u;
    for (size_t at = (size_t)(hash ^ hash >> 32);; at++) {
        uint32_t *slot = &self->slots[at & self->mask];
        if (!*slot)
            return slot;
        const Entry *entry = &self->entries[*slot - 1];
        if (entry->length == wanted->length && !memcmp(entry->key, wanted->key, 2 * entry->length))
            return slot;
    }
}

static void keep(RunCache *self, const Entry *entry)
{
    if (self->count == self->size)
        empty(self);
    uint32_t *slot = find(self, entry);
    if (!*slot) {
        Py_INCREF(entry->value);
        self->entries[self->count++] = *entry;
        *slot = (uint32_t)self->count;
    }
}

static int is_alnum(PyObject *text, Py_ssize_t start, Py_ssize_t end)
{
    for (Py_ssize_t i = start; i < end; i++)
        if (!Py_UNICODE_ISALNUM(PyUnicode_READ_CHAR(text, i)))
            return 0;
    return 1;
}

static int append_form(RunCache *self, PyObject *form, PyObject *run, PyObject *out)
{
    if (!PyUnicode_Check(form)) {
        PyErr_SetString(PyExc_TypeError, "split must give a list of strings");
        return -1;
    }
    Py_ssize_t length = PyUnicode_GET_LENGTH(form);
    if (length < PyUnicode_GET_LENGTH(run) && (length == 1 || is_alnum(form, 0, length)))
        return append_run(self, form, 0, length, out);
    PyObject *value = PyObject_CallOneArg(self->compute, form);
    int status = value ? PyList_Append(out, value) : -1;
    Py_XDECREF(value);
    return status;
}

static int append_new_run(RunCache *self, PyObject *run, PyObject *out)
{
    Py_ssize_t last = PyUnicode_GET_LENGTH(run) - 1;
    if (is_alnum(run, 0, last)) {
        if (is_alnum(run, last, last + 1))
            return append_form(self, run, run, out);
        if (last && PyUnicode_READ_CHAR(run, last) == ',')
            return append_run(self, run, 0, last, out) < 0 ? -1
                                                           : append_run(self, run, last, last + 1, out);
    }
    PyObject *split = PyObject_CallOneArg(self->split, run);
    PyObject *forms = split ? PySequence_Tuple(split) : NULL;
    int status = forms ? 0 : -1;
    for (Py_ssize_t i = 0; status == 0 && i < PyTuple_GET_SIZE(forms); i++)
        status = append_form(self, PyTuple_GET_ITEM(forms, i), run, out);
    Py_XDECREF(split);
    Py_XDECREF(forms);
    return status;
}

static int append_run(RunCache *self, PyObject *text, Py_ssize_t start, Py_ssize_t end,
                      PyObject *out)
{
    Entry entry;
    int keyed = make_key(&entry, text, start, end);
    uint32_t number = keyed ? *find(self, &entry) : 0;
    if (number) {
        const Entry *found = &self->entries[number - 1];
        if (!found->is_tuple)
            return PyList_Append(out, found->value);
        for (Py_ssize_t i = 0; i < PyTuple_GET_SIZE(found->value); i++)
            if (PyList_Append(out, PyTuple_GET_ITEM(found->value, i)) < 0)
                return -1;
        return 0;
    }
    Py_ssize_t first = PyList_GET_SIZE(out);
    PyObject *run = PyUnicode_Substring(text, start, end);
    int status = run ? append_new_run(self, run, out) : -1;
    Py_XDECREF(run);
    if (status < 0 || !keyed)
        return status;
    Py_ssize_t count = PyList_GET_SIZE(out) - first;
    entry.is_tuple = count != 1;
    entry.value = count == 1 ? Py_NewRef(PyList_GET_ITEM(out, first)) : PyTuple_New(count);
    if (!entry.value)
        return -1;
    for (Py_ssize_t i = 0; entry.is_tuple && i < count; i++)
        PyTuple_SET_ITEM(entry.value, i, Py_NewRef(PyList_GET_ITEM(out, first + i)));
    keep(self, &entry);
    Py_DECREF(entry.value);
    return 0;
}

static PyObject *call(RunCache *self, PyObject *args, PyObject *Py_UNUSED(keywords))
{
    PyObject *text, *out;
    if (!PyArg_ParseTuple(args, "U", &text) || !(out = PyList_New(0)))
        return NULL;
    Py_ssize_t length = PyUnicode_GET_LENGTH(text), start = 0;
    int kind = PyUnicode_KIND(text);
    const void *data = PyUnicode_DATA(text);
    for (Py_ssize_t i = 0; i <= length; i++) {
        Py_UCS4 c = i < length ? PyUnicode_READ(kind, data, i) : ' ';
        if ((c > 0xA0 && c < 0x1680) || !Py_UNICODE_ISSPACE(c)) /* no space lies in that range */
            continue;
        if (i > start && append_run(self, text, start, i, out) < 0) {
            Py_DECREF(out);
            return NULL;
        }
        start = i + 1;
    }
    return out;
}

static PyObject *create(PyTypeObject *type, PyObject *args, PyObject *Py_UNUSED(keywords))
{
    PyObject *split, *compute;
    int size;
    if (!PyArg_ParseTuple(args, "OOi", &split, &compute, &size))
        return NULL;
    if (size < 1 || size > 1 << 24)
        return PyErr_Format(PyExc_ValueError, "a cache cannot hold %d runs", size);
    RunCache *self = (RunCache *)type->tp_alloc(type, 0);
    if (!self)
        return NULL;
    self->split = Py_NewRef(split);
    self->compute = Py_NewRef(compute);
    self->size = (size_t)size;
    while (self->mask < 2 * self->size)
        self->mask = 2 * self->mask + 1;
    self->entries = PyMem_Malloc(self->size * sizeof *self->entries);
    self->slots = PyMem_Calloc(self->mask + 1, sizeof *self->slots);
    if (self->entries && self->slots)
        return (PyObject *)self;
    Py_DECREF(self);
    return PyErr_NoMemory();
}

static int traverse(RunCache *self, visitproc visit, void *arg)
{
    Py_VISIT(self->split);
    Py_VISIT(self->compute);
    return 0;
}

static void destroy(RunCache *self)
{
    PyObject_GC_UnTrack(self);
    empty(self);
    PyMem_Free(self->entries);
    PyMem_Free(self->slots);
    Py_XDECREF(self->split);
    Py_XDECREF(self->compute);
    Py_TYPE(self)->tp_free(self);
}

static PyTypeObject RunCacheType = {
    PyVarObject_HEAD_INIT(NULL, 0)
    .tp_name = "morph.text._runs.RunCache",
    .tp_basicsize = sizeof(RunCache),
    .tp_flags = Py_TPFLAGS_DEFAULT | Py_TPFLAGS_HAVE_GC,
    .tp_new = create,
    .tp_call = (ternaryfunc)call,
    .tp_traverse = (traverseproc)traverse,
    .tp_dealloc = (destructor)destroy,
};

static PyModuleDef definition = {PyModuleDef_HEAD_INIT, .m_name = "morph.text._runs", .m_size = -1};

PyMODINIT_FUNC PyInit__runs(void)
{
    PyObject *module = PyModule_Create(&definition);
    if (module && PyModule_AddType(module, &RunCacheType) < 0)
        Py_CLEAR(module);
    return module;
}

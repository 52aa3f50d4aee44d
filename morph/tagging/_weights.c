/* The sum and the choice of weights.py, in C. */
#define PY_SSIZE_T_CLEAN
#include <Python.h>
#include <stdint.h>

#define MIDDLE 32768
#define MOST_FEATURES 64

static PyObject *malformed(void)
{
    PyErr_SetString(PyExc_TypeError, "expected a plan, a list of features and a value for each");
    return NULL;
}

/* `weights` are bytes: for each label a little-endian 16-bit number, MIDDLE above the weight. */
static PyObject *choose(PyObject *plan, PyObject **weights, Py_ssize_t count)
{
    Py_ssize_t best = 0;
    double top = -1e9;
    for (Py_ssize_t n = 0; n < PyList_GET_SIZE(plan); n++) {
        PyObject *reading = PyList_GET_ITEM(plan, n);
        if (!PyTuple_Check(reading) || PyTuple_GET_SIZE(reading) != 2)
            return malformed();
        PyObject *prior = PyTuple_GET_ITEM(reading, 0), *labels = PyTuple_GET_ITEM(reading, 1);
        if (!PyFloat_Check(prior) || !PyTuple_Check(labels))
            return malformed();
        double score = PyFloat_AS_DOUBLE(prior);
        for (Py_ssize_t l = 0; l < PyTuple_GET_SIZE(labels); l++) {
            size_t label = PyLong_AsSize_t(PyTuple_GET_ITEM(labels, l));
            if (label == (size_t)-1)
                return malformed();
            long sum = MIDDLE;
            for (Py_ssize_t f = 0; f < count; f++) {
                const uint8_t *bytes = (const uint8_t *)PyBytes_AS_STRING(weights[f]);
                if (label < (size_t)PyBytes_GET_SIZE(weights[f]) / 2)
                    sum += (bytes[2 * label] | bytes[2 * label + 1] << 8) - MIDDLE;
            }
            score += sum;
        }
        if (score > top)
            best = n, top = score;
    }
    return PyLong_FromSsize_t(best);
}

static PyObject *best(PyObject *Py_UNUSED(module), PyObject *const *args, Py_ssize_t given)
{
    if (given != 3 || !PyTuple_Check(args[0]) || !PyList_Check(args[1]) || !PyTuple_Check(args[2]))
        return malformed();
    PyObject *features = args[0], *plan = args[1], *values = args[2];
    Py_ssize_t wanted = PyTuple_GET_SIZE(features), count = 0;
    if (wanted != PyTuple_GET_SIZE(values) || wanted > MOST_FEATURES)
        return malformed();
    PyObject *weights[MOST_FEATURES], *result = NULL;
    while (count < wanted) {
        PyObject *found =
            PyObject_GetItem(PyTuple_GET_ITEM(features, count), PyTuple_GET_ITEM(values, count));
        if (!found)
            goto done;
        weights[count++] = found;
        if (!PyBytes_Check(found)) {
            malformed();
            goto done;
        }
    }
    result = choose(plan, weights, count);
done:
    while (count--)
        Py_DECREF(weights[count]);
    return result;
}

static PyMethodDef functions[] = {
    {"best", (PyCFunction)(void (*)(void))best, METH_FASTCALL, "The number of the best reading."},
    {NULL, NULL, 0, NULL},
};

static PyModuleDef definition = {
    PyModuleDef_HEAD_INIT, .m_name = "morph.tagging._weights", .m_size = -1, .m_methods = functions};

PyMODINIT_FUNC PyInit__weights(void)
{
    return PyModule_Create(&definition);
}

/* What the kernel remembers lives in large chunks, and is forgotten all at once. */
#include "kernel.h"

#if defined(__linux__)
#include <sys/mman.h>
#endif

enum { HUGE_PAGE = 1 << 21 };
#if defined(__SANITIZE_ADDRESS__)
/* A chunk for each allocation, so that the sanitizer sees its ends. */
enum { FIRST_CHUNK = 0, LATER_CHUNK = 0 };
#else
enum { FIRST_CHUNK = 1 << 20, LATER_CHUNK = HUGE_PAGE };
#endif
/* About what a kept Python object takes. */
enum { OBJECT_SIZE = 96 };

struct Chunk {
    Chunk *before;
    size_t used, room;
    uint64_t bytes[];
};

/* Make room for more items. */
bool grow(Vector *vector, size_t more, size_t item_size) {
    if (vector->items && more <= vector->room - vector->size) return true;
    size_t most = (size_t)PY_SSIZE_T_MAX / 4 / item_size, room = (vector->size + more) / 2 * 3 + 64;
    void *items =
        more < most && vector->size < most ? realloc(vector->items, room * item_size) : NULL;
    if (!items) return PyErr_NoMemory();
    vector->items = items;
    vector->room = room;
    return true;
}

/* As malloc. Forms are met in no order, so with small pages most would be on a page that the
 * processor has to look up. */
void *large_block(size_t size) {
    void *block = NULL;
#if defined(MADV_HUGEPAGE)
    if (size >= HUGE_PAGE && !posix_memalign(&block, HUGE_PAGE, size))
        madvise(block, size, MADV_HUGEPAGE);
#endif
    if (!block) block = malloc(size);
    return block ? block : PyErr_NoMemory();
}

void *allocate(Kernel *k, size_t size) {
    size = (size + 7) & ~(size_t)7;
    if (!k->chunk || size > k->chunk->room - k->chunk->used) {
        size_t usual = k->chunk ? LATER_CHUNK : FIRST_CHUNK, extra = sizeof(Chunk) + SLACK;
        size_t room = size + extra > usual ? size : usual - extra;
        Chunk *chunk = large_block(room + extra);
        if (!chunk) return NULL;
        chunk->before = k->chunk;
        chunk->used = 0;
        chunk->room = room;
        k->chunk = chunk;
    }
    void *place = (char *)k->chunk->bytes + k->chunk->used;
    k->chunk->used += size;
    k->memory += size;
    return place;
}

/* Take over a new object, or NULL, and hold it until the kernel forgets. */
PyObject *keep(Kernel *k, PyObject *object) {
    if (!object) return NULL;
    int failed = PyList_Append(k->kept, object);
    k->memory += OBJECT_SIZE;
    Py_DECREF(object);
    return failed ? NULL : object;
}

/* As keep, for an object of which many views have an equal one. */
PyObject *keep_once(Kernel *k, PyObject *object) {
    PyObject *known = object ? PyDict_GetItemWithError(k->shared, object) : NULL;
    if (object && !known && !PyErr_Occurred() && !PyDict_SetItem(k->shared, object, object)) {
        known = object;
        k->memory += OBJECT_SIZE;
    }
    Py_XDECREF(object);
    return known;
}

static void release(Vector *vector) {
    free(vector->items);
    *vector = (Vector){0};
}

void forget(Kernel *k) {
    while (k->chunk) {
        Chunk *before = k->chunk->before;
        free(k->chunk);
        k->chunk = before;
    }
    free(k->slots);
    k->slots = NULL;
    k->slot_count = k->form_count = k->memory = 0;
    release(&k->asked);
    release(&k->input);
    release(&k->tokens);
    release(&k->outline);
    release(&k->output);
    k->pools[ASKED_POOL] = (Cells){0};
    if (k->shared) PyDict_Clear(k->shared);
    if (k->kept) PyList_SetSlice(k->kept, 0, PY_SSIZE_T_MAX, NULL);
}

/* What the kernel remembers lives in large chunks, and is forgotten all at once. */
#include "kernel.h"

#if defined(__SANITIZE_ADDRESS__)
enum { CHUNK_SIZE = 0 };  /* a chunk for each allocation, so that the sanitizer sees its ends */
#else
enum { CHUNK_SIZE = 1 << 18 };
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
    void *items = more < most && vector->size < most ? realloc(vector->items, room * item_size) : NULL;
    if (!items) return PyErr_NoMemory();
    vector->items = items;
    vector->room = room;
    return true;
}

void *allocate(Kernel *k, size_t size) {
    size = (size + 7) & ~(size_t)7;
    if (!k->chunk || size > k->chunk->room - k->chunk->used) {
        size_t room = size > CHUNK_SIZE ? size : CHUNK_SIZE;
        Chunk *chunk = malloc(sizeof(Chunk) + room);
        if (!chunk) return PyErr_NoMemory();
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

/* Take over a new object, or NULL, and hold it until the kernel forgets. 0 is failure. */
uint32_t keep(Kernel *k, PyObject *object) {
    if (!object) return 0;
    int failed = PyList_Append(k->kept, object);
    k->memory += Py_REFCNT(object) > 2 ? sizeof object : OBJECT_SIZE;
    Py_DECREF(object);
    return failed ? 0 : (uint32_t)PyList_Size(k->kept);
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
    release(&k->tokens);
    release(&k->outline);
    release(&k->output);
    k->pools[ASKED_POOL] = (Cells){0};
    if (k->kept) PyList_SetSlice(k->kept, 0, PY_SSIZE_T_MAX, NULL);
}

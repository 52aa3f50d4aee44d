/* Tokens as the bytes of an output format. ../../pipeline/writers.py is their definition. */
#include "kernel.h"

static inline bool has_room(Kernel *k, size_t size) {
    Vector *out = &k->output;
    if (size >= out->room - out->size && !k->out_of_memory)
        k->out_of_memory = !grow(out, size + 1, 1);
    return !k->out_of_memory;
}

static inline void put(Kernel *k, Text text) {
    if (!has_room(k, text.size)) return;
    memcpy((char *)k->output.items + k->output.size, text.bytes, text.size);
    k->output.size += text.size;
}

/* A form or a lemma. It is quicker to copy a fixed number of bytes than just enough. */
static inline void put_word(Kernel *k, Text text) {
    if (text.size > SLACK || !has_room(k, SLACK)) {
        put(k, text);
        return;
    }
    memcpy((char *)k->output.items + k->output.size, text.bytes, SLACK);
    k->output.size += text.size;
}

#define PUT(k, literal) put(k, (Text){literal, sizeof literal - 1})

static inline void put_number(Kernel *k, size_t number) {
    size_t size = 1;
    for (size_t rest = number; rest >= 10; rest /= 10) size++;
    if (!has_room(k, size)) return;
    char *digit = (char *)k->output.items + (k->output.size += size);
    for (; size--; number /= 10) *--digit = (char)('0' + number % 10);
}

/* The token's tag as the output format spells it. */
static bool put_tag(Kernel *k, const Token *token) {
    PyObject *spelled = k->out_of_memory ? NULL : tag_object(k, token);
    char *bytes;
    Py_ssize_t size;
    if (!spelled || PyBytes_AsStringAndSize(spelled, &bytes, &size)) return false;
    put(k, (Text){bytes, (size_t)size});
    return true;
}

static PyObject *take_output(Kernel *k) {
    Py_ssize_t size = (Py_ssize_t)k->output.size;
    k->output.size = 0;
    return k->out_of_memory ? NULL : PyBytes_FromStringAndSize(k->output.items, size);
}

/* Lemmas with spaces between them, and if `by_line`, a line feed for each of the text's. */
PyObject *write_lines(Kernel *k, bool by_line) {
    for (const Token *token = first_token(k); token < end_of_tokens(k); token++) {
        size_t line_feeds = by_line ? token->line_feeds : 0;
        if (!line_feeds && token > first_token(k)) PUT(k, " ");
        while (line_feeds--) PUT(k, "\n");
        put_word(k, lemma_of(token->view));
    }
    for (size_t n = 0; by_line && n < k->last_line_feeds; n++) PUT(k, "\n");
    return take_output(k);
}

PyObject *write_tsv(Kernel *k) {
    for (const Token *token = first_token(k); token < end_of_tokens(k); token++) {
        put_word(k, text_of(token->form));
        PUT(k, "\t");
        put_word(k, lemma_of(token->view));
        PUT(k, "\n");
        if (token + 1 == end_of_tokens(k) || token[1].starts_sentence) PUT(k, "\n");
    }
    return take_output(k);
}

/* Whether a form or a lemma may have a byte that JSON escapes. Eight are tested at once. */
static inline bool may_need_escapes(Text text) {
    const uint64_t ONES = 0x0101010101010101u;
    uint64_t found = 0;
    for (size_t at = 0; at < text.size; at += 8) {
        uint64_t beyond = text.size - at < 8 ? ~(uint64_t)0 << 8 * (text.size - at) : 0;
        uint64_t bytes = eight_bytes(text, at) | beyond;
        uint64_t control = bytes - ' ' * ONES, quote = (bytes ^ '"' * ONES) - ONES;
        uint64_t backslash = (bytes ^ '\\' * ONES) - ONES;
        found |= (control | quote | backslash) & ~bytes;
    }
    return found & 0x80 * ONES;
}

static void put_json_string(Kernel *k, Text text) {
    if (!may_need_escapes(text)) {
        put_word(k, text);
        return;
    }
    size_t done = 0;
    for (size_t at = 0; at < text.size; at++) {
        uint8_t byte = (uint8_t)text.bytes[at];
        if (byte > '\\' || (byte >= ' ' && byte != '"' && byte != '\\')) continue;
        put(k, (Text){text.bytes + done, at - done});
        done = at + 1;
        static const char SIGNS[] = "\"\\\b\f\n\r\t", NAMES[] = "\"\\bfnrt",
                          HEX[] = "0123456789abcdef";
        const char *named = memchr(SIGNS, byte, sizeof SIGNS - 1);
        char escape[] = {
            '\\', named ? NAMES[named - SIGNS] : 'u', '0', '0', HEX[byte >> 4], HEX[byte & 15]};
        put(k, (Text){escape, named ? 2 : 6});
    }
    put(k, (Text){text.bytes + done, text.size - done});
}

/* The items of a JSON array. */
static PyObject *json_items(Kernel *k, const Token *first, const Token *end, bool tags) {
    for (const Token *token = first; token < end; token++) {
        if (token > first) PUT(k, ", ");
        PUT(k, "{\"form\": \"");
        put_json_string(k, text_of(token->form));
        PUT(k, "\", \"lemma\": \"");
        put_json_string(k, lemma_of(token->view));
        PUT(k, "\", \"start\": ");
        put_number(k, token->letter);
        PUT(k, ", \"end\": ");
        put_number(k, token->letter + token->form->letters);
        if (tags && !put_tag(k, token)) return NULL;
        PUT(k, "}");
    }
    return take_output(k);
}

PyObject *write_json(Kernel *k, bool tags) {
    return json_items(k, first_token(k), end_of_tokens(k), tags);
}

/* A list with the items of each line, whose offsets count from the start of that line. */
PyObject *write_json_by_line(Kernel *k, bool tags) {
    PyObject *lines = PyList_New(0);
    const Token *first = first_token(k), *end = end_of_tokens(k);
    for (const Token *token = first; lines && token <= end; token++)
        for (size_t n = token < end ? token->line_feeds : k->last_line_feeds + 1; lines && n; n--) {
            append(&lines, json_items(k, first, token, tags));
            first = token;
        }
    return lines;
}

static PyObject *conllu_sentence(Kernel *k, const Token *first, const Token *end, bool tags) {
    PUT(k, "# text =");
    for (const Token *token = first; token < end; token++) {
        if (token == first || token->after_space) PUT(k, " ");
        put_word(k, text_of(token->form));
    }
    PUT(k, "\n");
    for (const Token *token = first; token < end; token++) {
        put_number(k, (size_t)(token - first) + 1);
        PUT(k, "\t");
        put_word(k, text_of(token->form));
        PUT(k, "\t");
        put_word(k, lemma_of(token->view));
        if (!tags) PUT(k, "\t_\t_\t_");
        else if (!put_tag(k, token)) return NULL;
        if (token + 1 == end || token[1].after_space) PUT(k, "\t_\t_\t_\t_\n");
        else PUT(k, "\t_\t_\t_\tSpaceAfter=No\n");
    }
    PUT(k, "\n");
    return take_output(k);
}

/* A list with the bytes of each sentence, all but its id. A sentence with a word that CoNLL-U
 * cannot take as it stands is given as a list of tokens, for the definition to write. */
PyObject *write_conllu(Kernel *k, PyObject *token_type, bool tags) {
    PyObject *sentences = PyList_New(0);
    for (Token *first = first_token(k), *end; sentences && first < end_of_tokens(k); first = end) {
        end = end_of_sentence(k, first);
        bool is_odd = false;
        for (const Token *token = first; token < end; token++) is_odd |= token->form->needs_mending;
        append(&sentences, is_odd ? token_list(k, first, end, token_type, tags)
                                  : conllu_sentence(k, first, end, tags));
    }
    return sentences;
}

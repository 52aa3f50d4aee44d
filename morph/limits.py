"""The limits on input, all well above real use. docs/formats.md states them."""

# Characters. A longer word passes through unchanged.
MAX_WORD_LENGTH = 200
# Tokens. A longer stretch with no sentence end is worked on in pieces.
MAX_SENTENCE_LENGTH = 1000
# Characters of what must be held whole: a line, a JSON record, a sentence of a corpus.
MAX_RECORD_SIZE = 16_000_000
# Lines of one CoNLL-U sentence, which cannot be cut without breaking its word numbers.
MAX_SENTENCE_LINES = 100_000
# Nested elements.
MAX_XML_DEPTH = 200
# Characters of one web page. Its text comes out as it is read, but the parser keeps the markup.
MAX_PAGE_SIZE = 64_000_000
# Nested elements of a page. Tags that are never closed nest too, so this one is far higher.
MAX_HTML_DEPTH = 10_000
# Lines above the header of a table.
MAX_TITLE_LINES = 20

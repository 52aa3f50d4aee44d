import io

import pytest

from morph.pipeline.parts import load_parts
from morph.pipeline.run import write_results
from morph.pipeline.stream import Task


@pytest.fixture(scope="session")
def both():
    """Open a model twice: on the kernel, and on the definition alone."""

    def load(*arguments, **options):
        compiled, plain = load_parts(*arguments, **options), load_parts(*arguments, **options)
        plain._has_kernel = False
        assert compiled._has_kernel, "the tests need the package built with a compiler"
        return compiled, plain

    return load


@pytest.fixture(scope="session")
def outputs():
    """Everything that can be asked about a text."""

    def of(parts, text):
        from morph.formats.jsonl import record_of
        from morph.pipeline.batches import Lines, Records
        from morph.pipeline.morph import Morph

        mk, found = Morph(parts), {}
        for context in (True, False):
            found["lemmas", context] = mk.lemmatize(text, context=context)
            for families in (True, False):
                found[context, families] = mk.index_terms(text, context=context, families=families)
            for target, tags, layout in FORMATS:
                task = Task(parts, "text", target, tags, context, layout=layout)
                batches = [
                    Records([record_of(text, "text")]),
                    text if target != "jsonl" else Lines(text.split("\n")),
                ]
                out = io.TextIOWrapper(io.BytesIO(), "utf-8", "replace", "\n")
                write_results(map(task.written, batches), out, target)
                found[target, tags, layout, context] = out.buffer.getvalue()
        found["tokens"] = mk.tag(text)
        found["readings"] = [(*a[:4], round(a.score, 9)) for a in mk.tag_words(text.split())]
        return found

    return of


FORMATS = [
    ("text", False, "v6"),
    ("tsv", False, "v6"),
    ("jsonl", False, "v6"),
    ("jsonl", True, "v6"),
    ("conllu", False, "v6"),
    ("conllu", True, "v6"),
    ("conllu", True, "paper"),
]

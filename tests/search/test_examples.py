import subprocess
import sys

import pytest

from examples import tantivy_search

LINES = ["Книгите се на масата.", "Луѓето читаа веб-страници.", "Масите со нови книги паднаа."]


@pytest.mark.parametrize(
    ("query", "hits"),
    [
        ("книга", ["[Книгите] се на масата."]),
        ("човек", ["[Луѓето] сѐ уште чекаат."]),
        ("се уште", ["Луѓето [сѐ] [уште] чекаат.", "[Се] [уште] врне пред куќата."]),
        ("сѐ уште", ["Луѓето [сѐ] [уште] чекаат.", "[Се] [уште] врне пред куќата."]),
        ("kukja", ["Се уште врне пред [куќата]."]),
        ('книга" OR "човек', []),
        ("*", []),
    ],
)
def test_the_sqlite_example(root, tmp_path, query, hits):
    file = tmp_path / "lines.txt"
    text = "Книгите се на масата.\nЛуѓето сѐ уште чекаат.\nСе уште врне пред куќата.\n"
    file.write_text(text, encoding="utf-8")
    command = [sys.executable, root / "examples" / "sqlite_search.py", file, query]
    assert subprocess.check_output(command, encoding="utf-8").splitlines() == hits


@pytest.mark.parametrize(
    ("query", "hits"),
    [
        ("книга", {0, 2}),
        ("маса книгата", {0, 2}),
        ("човек книга", set()),
        ("страница", {1}),
        ('"нова книга"', {2}),
        ('"книга нова"', set()),
        ('"чита веб-страница"', {1}),
        ("*", set()),
    ],
)
def test_tantivy(query, hits):
    index = tantivy_search.build_index(map(tantivy_search.terms_of, LINES))
    assert set(tantivy_search.search(index, query)) == hits


def test_the_tantivy_example_runs(root, tmp_path):
    (tmp_path / "lines.txt").write_text("\n".join(LINES), encoding="utf-8")
    command = [sys.executable, root / "examples/tantivy_search.py", tmp_path / "lines.txt", "човек"]
    assert subprocess.check_output(command, encoding="utf-8").splitlines() == [LINES[1]]

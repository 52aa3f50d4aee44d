import sqlite3
import subprocess
import sys

import apsw
import pytest
from hypothesis import given
from hypothesis import strategies as st

import morph
from morph.search.sqlite import register_tokenizer

ROWS = [
    "„Луѓето“ 😀 ги читаат новите книги.",
    "Патот води до селото.",
    "Водите на реката се студени.",
    "Ги отворија веб-страниците на МВР-то вчера.",
    "Сите пишуваат #СлободаЗаЖените денес.",
    "Сѐ уште врне врз ку\u0301ќите.",
]


def table(mk, rows=ROWS, tokenize="morph", path=":memory:"):
    db = apsw.Connection(path)
    register_tokenizer(db, mk)
    db.execute(f"CREATE VIRTUAL TABLE t USING fts5(body, tokenize = '{tokenize}')")
    db.executemany("INSERT INTO t VALUES (?)", [(row,) for row in rows])
    return db


def marked(db, query):
    """What `highlight()` marks, in all rows."""
    rows = db.execute("SELECT highlight(t, 0, char(1), char(2)) FROM t(?)", (query,))
    return [piece.partition("\x02")[0] for (row,) in rows for piece in row.split("\x01")[1:]]


@pytest.mark.parametrize(
    ("query", "words"),
    [
        ("човек", ["Луѓето"]),
        ("КНИГАТА", ["книги"]),
        ("водеше", ["води"]),
        ("вода", ["Водите"]),  # in its sentence, води is a verb
        ("води", ["води", "Водите"]),  # typed alone, it may be either
        ('"чита нова книга"', ["читаат новите книги"]),
        ('"книга нова"', []),
        ("NEAR(човек книга, 3)", ["Луѓето", "книги"]),
        ("NEAR(човек книга, 2)", []),
        ("пат NOT село", []),
        ("страница", ["страниците"]),
        ('"веб-страница на МВР вчера"', ["веб-страниците на МВР-то вчера"]),
        ('"веб страници"', ["веб-страниците"]),
        ("жена", ["#СлободаЗаЖените"]),
        ('"#слободазажените денес"', ["#СлободаЗаЖените денес"]),
        ('"#жените"', []),
        ('"се уште" куќа', ["Сѐ уште", "ку\u0301ќите"]),
        ("кни*", ["книги"]),
        ("луѓето*", ["Луѓето"]),
        ('"?"', []),
    ],
)
def test_queries(mk, query, words):
    assert marked(table(mk), query) == words


def test_snippet(mk):
    found = table(mk).execute("SELECT snippet(t, 0, '[', ']', '…', 3) FROM t('нов')").fetchall()
    assert found == [("…читаат [новите] книги.",)]


def test_options(mk):
    assert marked(table(mk), "читање") == []
    assert marked(table(mk, tokenize="morph families 1"), "читање") == ["читаат"]
    rows = ["Тој ќе се жени."]
    assert marked(table(mk, rows), "жена") == []
    assert marked(table(mk, rows, "morph context 0"), "жена") == ["жени"]
    assert marked(table(morph.load(latin=True)), "kniga") == ["книги"]


@pytest.mark.parametrize("options", ["families", "families yes", "latin 1"])
def test_a_wrong_option(mk, options):
    with pytest.raises(morph.MorphError, match="each followed by 0 or 1"):
        table(mk, tokenize=f"morph {options}")


def test_a_saved_table_is_searched_and_changed_in_a_new_connection(mk, tmp_path):
    table(mk, [*ROWS, None, 5, b"\xff" + " книгите".encode()], path=str(tmp_path / "a.db")).close()
    db = apsw.Connection(str(tmp_path / "a.db"))
    register_tokenizer(db)
    assert db.execute("SELECT rowid FROM t('книга')").fetchall() == [(1,), (9,)]
    db.execute("UPDATE t SET body = 'Децата спијат.' WHERE rowid = 1")
    db.execute("INSERT INTO t(t) VALUES ('integrity-check')")
    assert marked(db, "човек OR дете") == ["Децата"]


PIECES = st.sampled_from(["жени", "Води", "’рбет", "проф.", "-", "-то", " ", " ", "#", "2", "😀"])


@given(st.lists(PIECES, min_size=1).map("".join))
def test_every_token_of_a_text_finds_its_row(mk, text):
    db = table(mk, [text])
    for token in (token for sentence in mk.tag(text) for token in sentence):
        if mk.index_terms(token.form):
            assert marked(db, f'"{token.form}"')


def test_the_standard_module_is_refused_by_name(mk):
    with pytest.raises(TypeError, match=r"takes an apsw\.Connection"):
        register_tokenizer(sqlite3.connect(":memory:"), mk)


def test_without_apsw_the_extra_is_named():
    script = "import sys; sys.modules['apsw'] = None; import morph.search.sqlite"
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert "pip install '.[sqlite]'" in done.stderr

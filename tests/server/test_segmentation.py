"""Splitting and joining words keeps the text, the ids and the dependencies valid."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from morph.errors import UsageError
from morph.server.workbench.annotation import Annotation
from morph.server.workbench.segmentation import join, split


def annotation(*rows):
    """A row is "ID FORM HEAD DEPREL DEPS MISC", with ~ for a space in the form."""
    lines = []
    for row in rows:
        number, form, *rest = row.split()
        lines.append("\t".join([number, form.replace("~", " "), "_", "_", "_", "_", *rest]))
    return Annotation(lines, "a.conllu")


def after(action, rows, *arguments):
    edited = annotation(*rows)
    edited.splice(action(edited, *arguments))
    return edited.lines


def test_the_first_part_inherits_the_relations():
    before = [
        "1 Јас 2 nsubj 2:nsubj _",
        "2 ќеодам 0 root 0:root Gloss=go|Checked=Yes|SpaceAfter=No",
        "2.1 одам _ _ 2:conj CopyOf=2",
        "3-4 дома _ _ _ _",
        "3 до 4 case 4:case _",
        "4 ма 2 obl 2:obl|2.1:obl _",
    ]
    expected = annotation(
        "1 Јас 2 nsubj 2:nsubj _",
        "2 ќе 0 root 0:root Gloss=go|SpaceAfter=No",
        "3 одам 2 dep 2:dep SpaceAfter=No",
        "3.1 одам _ _ 2:conj CopyOf=2",
        "4-5 дома _ _ _ _",
        "4 до 5 case 5:case _",
        "5 ма 2 obl 2:obl|3.1:obl _",
    )
    assert after(split, before, 1, 2) == expected.lines


@pytest.mark.parametrize(
    ("row", "at", "parts"),
    [
        ("1 „оди 0 root _ _", 1, ["1 „ 2 punct _ SpaceAfter=No", "2 оди 0 root _ _"]),
        ("1 оди. 0 root _ _", 3, ["1 оди 0 root _ SpaceAfter=No", "2 . 1 punct _ _"]),
        ("1 Њу~Јорк _ _ _ _", 3, ["1 Њу _ _ _ _", "2 Јорк _ _ _ _"]),
    ],
)
def test_punctuation_governs_nothing_and_a_space_stays_one(row, at, parts):
    assert after(split, [row], 0, at) == annotation(*parts).lines


def test_a_joined_word_takes_the_head_of_the_higher_one():
    before = [
        "1 нај 3 advmod 3:advmod Gloss=most|SpaceAfter=No",
        "2 добро 0 root 0:root Gloss=well",
        "3 досега 2 advmod 2:advmod _",
    ]
    expected = annotation(
        "1 најдобро 0 root 0:root|2:advmod Gloss=most,well", "2 досега 1 advmod 1:advmod _"
    )
    assert after(join, before, 0) == expected.lines


def test_a_multiword_token_that_becomes_one_word_loses_its_range():
    before = [
        "1-2 дома _ _ _ SpaceAfter=No",
        "1 до 2 case _ _",
        "2 мо 0 root _ _",
        "3 . 2 punct _ _",
    ]
    expected = annotation("1 дома 0 root _ SpaceAfter=No", "2 . 1 punct _ _")
    assert after(join, before, 0) == expected.lines


@pytest.mark.parametrize(
    ("action", "arguments", "cause"),
    [
        (join, [1], "multiword token"),
        (join, [2], "last word of its sentence"),
        (split, [2, 2], "cannot be split"),  # between a letter and its accent
        (split, [2, 3], "cannot be split"),
    ],
)
def test_what_cannot_be_done_is_refused(action, arguments, cause):
    rows = ["1-2 дома _ _ _ _", "1 до _ _ _ _", "2 ма _ _ _ _", "3 с\u0435\u0300 _ _ _ _"]
    with pytest.raises(UsageError, match=cause):
        action(annotation(*rows), *arguments)


@st.composite
def trees(draw):
    size = draw(st.integers(2, 7))
    order = draw(st.permutations(range(1, size + 1)))
    heads = {node: draw(st.sampled_from(order[:n] or [0])) for n, node in enumerate(order)}
    token = draw(st.integers(1, size))  # where a multiword token starts, if there is room for it
    rows = []
    for node in range(1, size + 1):
        inside = token < size and node in (token, token + 1)
        if inside and node == token:
            rows.append(f"{node}-{node + 1} домадома _ _ _ _")
        form = "дома" if inside else draw(st.sampled_from(["ќеодам", "„да“", "10~000", "..."]))
        misc = "_" if inside else draw(st.sampled_from(["_", "SpaceAfter=No"]))
        relation = "dep" if heads[node] else "root"
        rows.append(f"{node} {form} {heads[node]} {relation} {heads[node]}:{relation} {misc}")
        if draw(st.booleans()):
            rows.append(f"{node}.1 е _ _ {node}:cop _")
    return rows


def text_of(rows):
    text, covered = "", 0
    for number, form, *_, misc in rows:
        if "." not in number and int(number.partition("-")[0]) > covered:
            text += form + " " * ("SpaceAfter=No" not in misc)
            covered = int(number.rpartition("-")[2])
    return text


def expect_valid(rows):
    word, empty = 0, 0
    for number, *_ in rows:
        if "-" in number:
            first, last = map(int, number.split("-"))
            assert word + 1 == first < last
        else:
            word, empty = (word, empty + 1) if "." in number else (word + 1, 0)
            assert number == (f"{word}.{empty}" if empty else f"{word}")
    heads = {row[0]: row[6] for row in rows if row[0].isdigit()}
    assert [row[7] for row in rows if row[6] == "0" or row[7] == "root"] == ["root"]
    for node in heads:
        for _ in heads:
            node = heads.get(node, node)
        assert node == "0"
    for row in (row for row in rows if "-" not in row[0]):
        pointers = [edge.partition(":")[0] for edge in row[8].split("|")]
        assert pointers == sorted(pointers, key=float)
        assert set(pointers) <= {"0", *(other[0] for other in rows)} - {row[0]}


@settings(max_examples=150)
@given(trees(), st.lists(st.tuples(st.integers(0, 20), st.integers(0, 3)), min_size=1, max_size=6))
def test_any_splits_and_joins_leave_the_text_and_a_tree(rows, steps):
    edited = annotation(*rows)
    text = text_of([line.split("\t") for line in edited.lines])
    for place, at in steps:
        place, size = place % len(edited.words), len(edited.words)
        try:
            edited.splice(split(edited, place, at) if at else join(edited, place))
        except UsageError:
            continue
        assert len(edited.words) == size + (1 if at else -1)
        columns = [line.split("\t") for line in edited.lines]
        assert text_of(columns) == text
        expect_valid(columns)

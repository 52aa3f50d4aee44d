import pytest

from morph.errors import InputError
from morph.formats.sentence import Sentence, Word
from morph.vote.links import pair_by_links
from morph.vote.pairing import Text, pair_by_order


def text(source, ids):
    return Text(source, [Sentence([Word("w")], id, line=10 * n + 1) for n, id in enumerate(ids)])


def linked(tmp_path, links, ours=("m1", "m2", "m3", "m4"), theirs=("e1", "e2", "e3")):
    path = tmp_path / "links.xml"
    path.write_text(f'<linkGrp xmlns="http://www.tei-c.org/ns/1.0">\n{links}</linkGrp>')
    return pair_by_links(path, text("mk.xml", ours), text("en.xml", theirs))


@pytest.mark.parametrize("ids", ["01", "1x"])
def test_unrelated_ids_pair_by_order(ids):
    assert pair_by_order(text("a", "12"), text("b", ids)) == [((0,), (0,)), ((1,), (1,))]


@pytest.mark.parametrize("ids", ["134", "13", "1324"])
def test_shared_ids_say_where_files_part(ids):
    with pytest.raises(InputError, match=r"^sr:11: sentence 2 is 3, but at mk:11 it is 2"):
        pair_by_order(text("mk", "1234"), text("sr", ids))


@pytest.mark.parametrize("missing", range(5))
def test_without_ids_lengths_say_where(missing):
    sentences = [Sentence([Word("w")] * n, line=n) for n in (3, 20, 7, 40, 12)]
    fewer = sentences[:missing] + sentences[missing + 1 :]
    with pytest.raises(InputError, match=rf"5 sentences and mk has 4.*sentence {missing + 1} is"):
        pair_by_order(Text("mk", fewer), Text("sr", sentences))


@pytest.mark.parametrize(
    "links",
    [
        '<link xtargets="m1 m2 ; e1"/><link xtargets="m3 ;"/><link xtargets="m4;e2 e3"/>',
        '<link xtargets="e1 ; m1 m2"/><link xtargets="; m3"/><link xtargets="e2 e3 ; m4"/>',
        '<link targets="b#e1 a#m1 a#m2"/><link targets="a#m3"/><link target="a#m4 b#e2 b#e3"/>',
        '<link target="#m1 #m2 #e1"/><link target="#e2 #e3 #m4"/>',
    ],
)
def test_links_join_n_sentences_to_m(tmp_path, links):
    assert linked(tmp_path, links) == [((0, 1), (0,)), ((3,), (1, 2))]


def test_dangling_links_are_skipped_and_counted(tmp_path):
    path, notes = tmp_path / "links.xml", []
    sides = ["m1 ; e9", "m1 ; e1", "m2 m7 ; e2", "m3 ; e3"]
    path.write_text("<g>" + "".join(f'\n<link xtargets="{each}"/>' for each in sides) + "</g>")
    ours, theirs = text("mk", ["m1", "m2", "m3"]), text("en", ["e1", "e2", "e3"])
    assert pair_by_links(path, ours, theirs, notes.append) == [((0,), (0,)), ((2,), (2,))]
    assert notes == [
        f"{path}: skipped 2 of 4 links that point at no sentence; "
        "the first is on line 2: en has no sentence e9"
    ]


def test_file_names_tell_the_sides_when_ids_cannot(tmp_path):
    links = '<link targets="en.xml#1 mk.xml#2"/>'
    assert linked(tmp_path, links, "12", "12") == [((1,), (0,))]


@pytest.mark.parametrize(
    ("links", "message"),
    [
        ('<link xtargets="m1 ; e9"/>', r"xml:2: en.xml has no sentence e9"),
        ('<link xtargets="m1 ; e1"/>\n<link xtargets="m1 ; e2"/>', r"xml:3: m1 .* linked twice"),
        ('<link xtargets="m1 e1"/>', r"xml:2: a link needs"),
        ('<link targets="a#m1 b#e1 c#s1"/>', "third text"),
        ("<a>", "cannot read the XML"),
        ("", "no <link>"),
    ],
)
def test_bad_links_say_where(tmp_path, links, message):
    with pytest.raises(InputError, match=message):
        linked(tmp_path, links)

"""What may be assumed of plain runs and of outlines without asking the tokenizer."""

from string import ascii_letters, digits

from hypothesis import example, given, settings
from hypothesis import strategies as st

from morph.macedonian import LETTERS
from morph.text import kinds
from morph.text.sentences import boundaries
from morph.text.tokenizer import Piece, Tokenizer

LEXICON = {"дом": ["Ncmsnn"], "низ": ["Sps"], "знам": ["Vmpip1s"], "нега": ["Ncfsnn"]}
tokenizer = Tokenizer(["ул.", "проф.", "т.е.", "с-ка."], lambda key: LEXICON.get(key, ()))

word = st.text(LETTERS + LETTERS.upper(), min_size=1, max_size=8)
known = st.sampled_from([*LEXICON, "незнам", "проф", "с-ка", "мај", "www", "com", "xiv"])
cores = (
    st.lists(word | known.filter(lambda w: not w.isascii()), min_size=1, max_size=3).map("-".join)
    | st.tuples(known, st.sampled_from([str.lower, str.title, str.upper])).map(lambda p: p[1](p[0]))
    | st.text(ascii_letters, min_size=1, max_size=8)
    | st.text(digits, min_size=1, max_size=6)
)
closing = st.text(kinds.CLOSING.replace(".", ""), max_size=2)
endings = st.tuples(closing, st.sampled_from(["", "."]), closing).map("".join)


def is_exception(core, after):
    key, letters = core.lower(), sum(map(str.isalpha, core))
    unlisted = key not in LEXICON
    return not core.isdigit() and (
        key in tokenizer.special
        or letters <= 3
        or (unlisted and letters <= kinds.SHORT_BEFORE_DOT and after.startswith("."))
        or (core.isascii() and core.isupper())
        or (unlisted and key.startswith(kinds.SPLIT_PREFIXES))
    )


@settings(max_examples=1000)
@given(st.text(kinds.OPENING, max_size=2), cores, endings)
@example("", "црно-бел", ":)")
@example("[", "12", "]")
def test_a_plain_run_is_its_signs_and_its_core(before, core, after):
    if is_exception(core, after):
        return
    stand_in = "AA" if core.isupper() else "Aa" if core[0].isupper() else "aa"
    kind = kinds.word_kind(stand_in, LEXICON.get(core.lower(), ()))
    expected, at = [], 0
    for form in [*before, core, *after]:
        of_core = kinds.number_kind(len(core)) if core.isdigit() else kind
        expected.append(Piece(form, at, kinds.SIGN_KINDS.get(form, of_core)))
        at += len(form)
    assert tokenizer.pieces(before + core + after) == expected


KINDS = "".join(v for v in vars(kinds).values() if isinstance(v, str) and len(v) == 1)


@given(st.text() | st.text("улкБ1I.'-_*²\u200b\u0301\ufe0f😀"))
def test_pieces_are_slices_in_order_with_a_kind(text):
    for run in text.split():
        end = 0
        for form, start, kind in tokenizer.pieces(run):
            assert start >= end
            end = start + len(form)
            assert run[start:end] == form != ""
            assert kind in set(KINDS)


run_outlines = st.text(KINDS + "." * 12, min_size=1, max_size=3)
line_outlines = st.lists(run_outlines, max_size=8).map(" ".join)


@settings(max_examples=500)
@given(st.lists(line_outlines, max_size=4))
def test_lines_are_decided_alone(lines):
    starts, joins, at = [], [], 0
    for line in lines:
        found = boundaries(line)
        assert all(0 < n < len(line) and line[n] != " " for n in found.starts + found.joins)
        assert all(line[n - 1] != " " and n not in found.starts for n in found.joins)
        starts += [at + n for n in found.starts]
        joins += [at + n for n in found.joins]
        at += len(line) + 1
    assert boundaries("\n".join(lines)) == (sorted(set(starts)), sorted(set(joins)))

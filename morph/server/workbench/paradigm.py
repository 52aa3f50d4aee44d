"""A paradigm laid out as grammars print it."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple, TypedDict

from morph.analyser.reading import RULE, Analysis
from morph.analyser.verb_forms import with_verb_forms
from morph.pipeline.parts import Parts
from morph.server.workbench.doubt import is_sure
from morph.tagset.msd import CATEGORIES, attributes, category, describe, is_valid

_ARTICLES = {"no": "indefinite", "yes": "definite", "proximal": "proximal", "distal": "distal"}
_GENDERS = ("masculine", "feminine", "neuter")
_CASES = ("nominative", "accusative", "dative")
_PERSONS = ("first", "second", "third")
_L_FORMS = ("l-form", "aorist l-form", "imperfect l-form")
_BOTH_L_FORMS = "aorist and imperfect l-form"

# Rows and columns stand in the order of their words here.
_ORDER = (
    *("", "long", "short", *_ARTICLES.values()),
    *(*_GENDERS, "singular", "plural", "count plural", *_CASES, "vocative", "oblique"),
    *("positive", "comparative", "superlative"),
    *("present", "imperfect", "aorist", "imperative", *_L_FORMS),
    *(f"{person} person" for person in _PERSONS),
)


class TableForm(TypedDict):
    form: str
    msd: str


class TableRow(TypedDict):
    label: str
    cells: list[list[TableForm]]  # one for each column, or a single one that spans them


class ParadigmTable(TypedDict):
    lemma: str
    kind: str
    guessed: bool
    columns: list[str]
    rows: list[TableRow]


class _Slot(NamedTuple):
    row: tuple[str, ...]
    column: str = ""


_Stated = dict[str, str]  # the attributes of an MSD, and under "Note" which l-form it is
_Layout = Callable[[_Stated], Iterator[_Slot]]


def look_up(parts: Parts, word: str) -> list[ParadigmTable]:
    """The tables of all the words of which this is a form or the lemma, the likeliest first."""
    readings = parts.readings(word)
    found = [(r.lemma, r.msd) for r in readings if is_sure(r)]
    own = parts.synthesiser.paradigm(word)
    if not found or all(cell.source != RULE for cell in own):
        found += [(cell.lemma, cell.msd) for cell in own]
    found = found or [(r.lemma, r.msd) for r in readings[:1]]
    distinct: dict[tuple[str, str], ParadigmTable] = {}
    for lemma, msd in found:
        if (key := (lemma.lower(), _kind(msd))) not in distinct:
            distinct[key] = paradigm_table(parts, lemma, msd)
    return [table for table in distinct.values() if table["rows"]]


def paradigm_table(parts: Parts, lemma: str, msd: str) -> ParadigmTable:
    """The forms of the kind of word that `msd` names: коси is both a noun's form and a verb."""
    paradigm = parts.synthesiser.paradigm(lemma)
    cells = [cell for cell in paradigm if _kind(cell.msd) == _kind(msd)]
    cells = cells or [cell for cell in paradigm if category(cell.msd) == category(msd)]
    noted = with_verb_forms(cells, parts.analyser.lexicon)
    forms, derived = noted[: len(cells)], noted[len(cells) :]
    stated = [{**attributes(c.msd), "Note": note} if is_valid(c.msd) else {} for c, note in forms]
    layout = _layout(category(msd), stated)
    grid: dict[_Slot, dict[str, TableForm]] = {}
    for cell, values in zip(cells, stated, strict=True):
        for slot in layout(values) if values else [_Slot((cell.msd,))]:
            variants = grid.setdefault(slot._replace(row=tuple(filter(None, slot.row))), {})
            if cell.form not in variants or cell.msd == msd:
                variants[cell.form] = _form(cell)
    columns = sorted(dict.fromkeys(slot.column for slot in grid), key=_rank)
    labels = sorted(dict.fromkeys(slot.row for slot in grid), key=lambda row: [*map(_rank, row)])
    rows = [
        TableRow(
            label=", ".join(label),
            cells=[list(grid.get(_Slot(label, column), {}).values()) for column in columns],
        )
        for label in labels
    ]
    for note in dict.fromkeys(note for _, note in derived):
        rows.append(TableRow(label=note, cells=[[_form(c) for c, each in derived if each == note]]))
    return ParadigmTable(
        lemma=lemma,
        kind=_kind_in_words(cells[0].msd) if cells else "",
        guessed=any(cell.source == RULE for cell in cells),
        columns=columns,
        rows=rows,
    )


def _form(cell: Analysis) -> TableForm:
    return TableForm(form=cell.form, msd=cell.msd)


def _rank(word: str) -> int:
    return _ORDER.index(word) if word in _ORDER else len(_ORDER)


def _kind(msd: str) -> str:
    """What all the MSDs of one word share. An adjective's type changes with its degree."""
    if not is_valid(msd):
        return category(msd)
    return msd[: {"N": 3, "V": 3, "P": 2}.get(msd[0], 1)]


def _kind_in_words(msd: str) -> str:
    return describe(_kind(msd)) if is_valid(msd) else CATEGORIES.get(category(msd), category(msd))


def _layout(letter: str, cells: Sequence[_Stated]) -> _Layout:
    def has(attribute: str, *values: str) -> bool:
        return any(cell.get(attribute) in values for cell in cells)

    if letter == "P":
        if has("Clitic", "yes") or has("Type", "personal"):
            return _personal_pronoun
        return _adjective if has("Definiteness", "yes") else _pronoun
    if letter == "V":
        return _verb_with_two_l_forms if has("Note", *_L_FORMS[1:]) else _verb
    layouts = {"N": _noun, "A": _adjective, "M": _adjective, "R": _adverb}
    return layouts.get(letter, _uninflected)


def _noun(cell: _Stated) -> Iterator[_Slot]:
    case, number = cell.get("Case", ""), cell.get("Number", "").replace("count", "count plural")
    yield _Slot(("" if case == "nominative" else case, number), _article(cell))


def _adjective(cell: _Stated) -> Iterator[_Slot]:
    degree = cell.get("Degree", "")
    yield _Slot(("" if degree == "positive" else degree, _agreement(cell)), _article(cell))


def _personal_pronoun(cell: _Stated) -> Iterator[_Slot]:
    length = "short" if cell.get("Clitic") == "yes" else "long"
    yield _Slot((cell.get("Case", "nominative"),), length)


def _pronoun(cell: _Stated) -> Iterator[_Slot]:
    yield _Slot((cell.get("Case", "nominative"),), _agreement(cell))


def _adverb(cell: _Stated) -> Iterator[_Slot]:
    yield _Slot((cell.get("Degree", ""),))


def _uninflected(_: _Stated) -> Iterator[_Slot]:
    yield _Slot(())


def _verb(cell: _Stated, l_forms: Sequence[str] = ("l-form",)) -> Iterator[_Slot]:
    """An MSD leaves out what the form does not show: читаше is second and third person."""
    tense, number = cell.get("Tense", ""), cell.get("Number", "")
    if tense == "compound":
        for name in l_forms:
            for gender in [cell["Gender"]] if "Gender" in cell else _GENDERS:
                yield _Slot((name, gender), number)
        return
    tense = "imperative" if cell.get("VForm") == "imperative" else tense
    for person in [cell["Person"]] if "Person" in cell else _PERSONS[1:]:
        yield _Slot((tense, f"{person} person"), number)


def _verb_with_two_l_forms(cell: _Stated) -> Iterator[_Slot]:
    note = cell["Note"]
    return _verb(cell, _L_FORMS[1:] if note == _BOTH_L_FORMS else [note or "l-form"])


def _article(cell: _Stated) -> str:
    return _ARTICLES[cell.get("Definiteness", "no")]


def _agreement(cell: _Stated) -> str:
    """The plural has no gender."""
    return "plural" if cell.get("Number") == "plural" else cell.get("Gender", "")

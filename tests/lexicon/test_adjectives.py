"""The types and stems of adjectives, and which adverbs exist, read from the lexicon's sources."""

from collections import defaultdict

import pytest

from morph.lexicon.classes import Grammar
from morph.lexicon.sources import read_open
from morph.tagset.slots import nearest


@pytest.fixture(scope="module")
def grammar(root):
    return Grammar(root / "lexicon" / "classes")


@pytest.fixture(scope="module")
def entries(root, grammar):
    entries = defaultdict(list)
    for entry in read_open(root / "lexicon", grammar):
        if entry.kind.startswith(("A", "Rg")):
            entries[entry.lemma].append(entry)
    return dict(entries)


@pytest.fixture(scope="module")
def forms(entries, grammar):
    """The forms of a lemma in the cell that an MSD names, whatever its type."""

    def forms(lemma, msd):
        pairs = [pair for entry in entries[lemma] for pair in grammar.inflect(entry).forms]
        cells = nearest(msd, (tag for _, tag in pairs))
        return [form for form, tag in pairs if tag in cells]

    return forms


TYPES = {
    "Af": "висок опасен розов дарежлив пријателски застрашувачки познат загрижен глобален",
    "Ag": "јужен шумски истражувачки козји акционен нуклеарен стаклен лимонов петгодишен утрешен",
    "As": "татков сестрин вујков мечкин човеков нобелов",
    "Ap": "купен минат анимиран новоизграден горенаведен зачаурен накострешен",
}


@pytest.mark.parametrize(
    ("lemma", "expected"), [(lemma, kind) for kind in TYPES for lemma in TYPES[kind].split()]
)
def test_an_adjective_has_one_type(entries, lemma, expected):
    assert [entry.kind[:2] for entry in entries[lemma] if entry.kind[0] == "A"] == [expected]


def test_only_a_different_stem_lets_a_participle_stand_beside_an_adjective(entries, grammar):
    twins = []
    for lemma, group in entries.items():
        feminines = [grammar.parts(e)["feminine"][0] for e in group if e.kind[0] == "A"]
        if len(feminines) > len(set(feminines)):
            twins.append(lemma)
    assert twins == []


@pytest.mark.parametrize(
    "row",
    [
        "задушевен задушевна",
        "неподложен неподложна",
        "ненавистен ненависна",
        "протестен протестна",
        "претходен претходна",
        "сомотен сомотена",
        "сапунен сапунена",
        "живороден живородена",
        "сосредоточен сосредоточена",
        "продуховен продуховена",
        "кругол кругла",
        "пристар пристара",
        "фер фер",
    ],
)
def test_the_feminine(forms, row):
    lemma, feminine = row.split()
    assert forms(lemma, "Afpfs-n") == [feminine]


@pytest.mark.parametrize(
    ("lemma", "expected"),
    [
        ("европски", ["поевропски"]),
        ("смирен", ["посмирен"]),
        ("татков", []),
        ("сестрин", []),
        ("тригодишен", []),
        ("вчерашен", []),
        ("преубав", []),
        ("темносин", []),
        ("прекрасен", ["попрекрасен"]),
    ],
)
def test_the_comparative(forms, lemma, expected):
    assert forms(lemma, "Afcms-n") == expected


NON_WORDS = {
    "misspelt": "оргинален интезивен финасиски хирушки мегусебно предходно дирекно",
    "к for ќ": "келав келиен предбожикен",
    "a plural in -чки": "учеснички чистачки гаќички ножички",
    "a comparative": "појасен пошироко",
    "an adverb from a wrong stem": "наоблачно сосредоточно",
    "a mere neuter": "бабино дабово козјо тригодишно",
}


@pytest.mark.parametrize("word", " ".join(NON_WORDS.values()).split())
def test_it_is_not_listed(entries, word):
    assert word not in entries

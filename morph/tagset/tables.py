"""The attribute tables of MULTEXT-East version 6 for Macedonian, by Katerina Zdravkova."""

from morph.errors import UsageError

# For each position after the category: the attribute, and its values by code.
Positions = tuple[tuple[str, dict[str, str]], ...]

CATEGORIES = {
    "N": "noun",
    "V": "verb",
    "A": "adjective",
    "P": "pronoun",
    "R": "adverb",
    "S": "adposition",
    "C": "conjunction",
    "M": "numeral",
    "Q": "particle",
    "I": "interjection",
    "Y": "abbreviation",
    "X": "residual",
    "Z": "punctuation",
}

UNUSED: tuple[str, dict[str, str]] = ("", {})
GENDER = "Gender", {"m": "masculine", "f": "feminine", "n": "neuter"}
NUMBER = "Number", {"s": "singular", "p": "plural"}
PERSON = "Person", {"1": "first", "2": "second", "3": "third"}
NEGATIVE = "Negative", {"n": "no", "y": "yes"}
ASPECT = "Aspect", {"p": "progressive", "e": "perfective", "b": "biaspectual"}
_DEGREE = "Degree", {"p": "positive", "c": "comparative", "s": "superlative"}
_DEFINITENESS = "Definiteness", {"n": "no", "y": "yes", "p": "proximal", "d": "distal"}
_FORMATION = "Formation", {"s": "simple", "c": "compound"}


def _types(**values: str) -> tuple[str, dict[str, str]]:
    return "Type", values


TABLES: dict[str, Positions] = {
    "N": (
        _types(c="common", p="proper"),
        GENDER,
        ("Number", {"s": "singular", "p": "plural", "t": "count"}),
        ("Case", {"n": "nominative", "v": "vocative", "o": "oblique"}),
        _DEFINITENESS,
    ),
    "V": (
        _types(m="main", a="auxiliary", o="modal"),
        ASPECT,
        ("VForm", {"i": "indicative", "m": "imperative"}),
        ("Tense", {"p": "present", "i": "imperfect", "a": "aorist", "c": "compound"}),
        PERSON,
        NUMBER,
        GENDER,
        NEGATIVE,
    ),
    "A": (
        _types(f="qualificative", g="general", s="possessive", o="ordinal", p="participle"),
        _DEGREE,
        GENDER,
        NUMBER,
        UNUSED,
        _DEFINITENESS,
    ),
    "P": (
        _types(
            p="personal",
            d="demonstrative",
            i="indefinite",
            q="interrogative",
            r="relative",
            x="reflexive",
            z="negative",
            g="general",
        ),
        PERSON,
        GENDER,
        NUMBER,
        ("Case", {"n": "nominative", "d": "dative", "a": "accusative"}),
        ("Clitic", {"n": "no", "y": "yes"}),
        _DEFINITENESS,
    ),
    "R": (_types(g="general", a="adjectival", v="verbal", d="modal"), _DEGREE),
    "S": (_types(p="preposition"), _FORMATION),
    "C": (_types(c="coordinating", s="subordinating"), _FORMATION),
    "M": (
        ("Form", {"d": "digit", "r": "roman", "l": "letter"}),
        _types(c="cardinal", p="pronominal", s="special"),
        GENDER,
        _DEFINITENESS,
    ),
    "Q": (UNUSED, _FORMATION),
    "I": (),
    "Y": (),
    "X": (_types(f="foreign", t="typo", w="web", e="emo", h="hashtag", a="at", p="program"),),
    "Z": (),
}


def read_codes(msd: str, table: Positions | None = None) -> dict[str, str]:
    """The code of each attribute that the MSD states, by its category's table or by `table`."""
    if msd[:1] not in TABLES:
        raise _wrong(msd, 0, "category", CATEGORIES)
    table = TABLES[msd[0]] if table is None else table
    codes = {}
    for position, code in enumerate(msd[1:], 1):
        if code == "-":
            continue
        if position > len(table):
            raise UsageError(
                f"invalid MSD {msd[:40]!r}: position {position} is {code!r}, but "
                f"{CATEGORIES[msd[0]]} MSDs end at position {len(table)}"
            )
        attribute, values = table[position - 1]
        if code not in values:
            raise _wrong(msd, position, attribute or "unused", {**values, "-": "not stated"})
        codes[attribute] = code
    return codes


def write_codes(letter: str, codes: dict[str, str], table: Positions | None = None) -> str:
    positions = TABLES[letter] if table is None else table
    return letter + "".join(codes.get(attribute, "-") for attribute, _ in positions).rstrip("-")


def _wrong(msd: str, position: int, attribute: str, values: dict[str, str]) -> UsageError:
    allowed = ", ".join(f"{code} ({name})" for code, name in values.items())
    found = msd[position : position + 1]
    script = "" if found.isascii() else ", which is not a Latin letter"
    return UsageError(
        f"invalid MSD {msd[:40]!r}: position {position} ({attribute}) is {found!r}{script}; "
        f"allowed: {allowed}"
    )

"""The older layout of Ivanovska et al. (2006): Vmip3s--n-----p for Vmpip3s-n."""

from morph.errors import UsageError
from morph.tagset import tables
from morph.tagset.tables import UNUSED, Positions, read_codes, write_codes

_START: Positions = (
    ("Type", {"m": "main", "a": "auxiliary", "o": "modal", "c": "copula"}),
    ("VForm", {"i": "indicative", "m": "imperative", "p": "participle"}),
    ("Tense", {"p": "present", "i": "imperfect", "a": "aorist"}),
    tables.PERSON,
    tables.NUMBER,
    tables.GENDER,
)
_VERB: Positions = (*_START, UNUSED, tables.NEGATIVE, *[UNUSED] * 5, tables.ASPECT)
# The paper also prints a verb with fewer hyphens: by length, as in its Figures 3 and 11.
_SHORT_VERBS: dict[int, Positions] = {
    9: (*_START, tables.NEGATIVE, tables.ASPECT),
    12: (*_START, UNUSED, tables.NEGATIVE, UNUSED, UNUSED, tables.ASPECT),
}


def from_paper(msd: str) -> dict[str, str] | None:
    """The version 6 codes of an MSD whose positions are the paper's; None for any other."""
    if msd[:2] in ("Af", "Ao") and len(msd) == 6 and msd[5] != "-":  # as in Figure 2
        return read_codes(f"{msd[:5]}-{msd[5]}") if msd[5] in "nypd" else None
    is_old = msd[2:3] in ("i", "m") or msd[4:5].isdigit() or len(msd.rstrip("-")) > 11
    if msd[:1] != "V" or not is_old:
        return None
    codes = _read_verb(msd)
    if codes.get("Type") == "c":
        codes["Type"] = "a"
    if codes.get("VForm") == "m":
        codes.setdefault("Tense", "p")
    elif codes.get("VForm") == "p":
        codes |= {"VForm": "i", "Tense": "c"}
    return codes


def _read_verb(msd: str) -> dict[str, str]:
    if len(msd) == 8 or (len(msd) == 9 and msd[8] not in "ny"):
        return read_codes(msd, _SHORT_VERBS[9])
    return read_codes(msd, _SHORT_VERBS[12] if len(msd) == 12 else _VERB)


def to_paper(msd: str) -> str:
    """A version 6 MSD in the paper's layout. Any other tag comes back unchanged."""
    try:
        codes = read_codes(msd)
    except UsageError:
        return msd
    if msd[0] == "A" and "Number" in codes:
        usual = {"Degree": "p", "Gender": "m"} if codes["Number"] == "p" else {"Degree": "p"}
        return write_codes("A", usual | codes)
    if msd[0] != "V" or "VForm" not in codes:
        return msd
    if codes.get("Tense") == "c":
        codes = {"Person": "3", **codes, "VForm": "p", "Tense": "a"}
    elif codes.get("Tense") in ("i", "a") and codes.get("Number") == "s" and "Gender" not in codes:
        codes.setdefault("Person", "3")
    return write_codes("V", codes, _VERB)

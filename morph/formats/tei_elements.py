"""What each TEI element means for the text that runs through it."""

from enum import Enum, auto


class Role(Enum):
    BLOCK = auto()  # ends a sentence, as a paragraph does; so does any element not named here
    SENTENCE = auto()
    TOKEN = auto()
    INLINE = auto()  # words and sentences run on through it
    BREAK = auto()  # separates two words, unless it says break="no"
    ASIDE = auto()  # has sentences of its own, and the one around it goes on afterwards
    OPAQUE = auto()  # separates two words, and its text is not tokenized
    STRUCK = auto()  # words run on past it, and its text is not tokenized
    SKIPPED = auto()  # not even its tokens are read


_NAMES = {
    Role.SENTENCE: "s",
    Role.TOKEN: "w c pc",
    Role.INLINE: """
        abbr add addName addSpan affiliation am anchor app bibl bloc choice cit cl corr country
        damage date delSpan distinct district email emph ex expan foreign forename g gap genName
        geogFeat geogName gloss handShift hi lang lem m measure mentioned mod name nameLink num
        objectName offset orgName orig persName phr placeName ptr q quote redo ref reg region
        restore retrace rhyme roleName rs said secl seg settlement sic soCalled subst supplied
        surname surplus term time title unclear undo unit xref
    """,
    Role.BREAK: "lb pb cb gb milestone space caesura pause",
    Role.ASIDE: "note stage figure rdg rdgGrp witDetail floatingText",
    Role.OPAQUE: """
        att binaryObject code desc egXML facsimile figDesc formula fs fvLib fLib gi ident idno
        incident index interp interpGrp kinesic linkGrp spanGrp standOff tag val vocal
    """,
    Role.STRUCK: "del fw",
    Role.SKIPPED: "teiHeader cesHeader",
}
_ROLES = {name: role for role, names in _NAMES.items() for name in names.split()}
_EDITORIAL = frozenset({"reg", "corr", "expan"})  # in a <choice>, beside what the text has

NAMESPACE = "http://www.tei-c.org/ns/1.0"
# How a document without a namespace may begin.
ROOTS = frozenset({"TEI", "TEI.2", "teiCorpus", "teiCorpus.2", "text", "body", "div", "p", "s"})
# Blocks that stand for a sentence where there is no <s>, and lend it their id.
SENTENCE_LIKE = frozenset({"l", "item", "head"})
# What the TEI schema allows in a <w>, of the elements that a word can run through.
_IN_WORD = """
    abbr add am anchor cb choice corr damage del ex expan fw g gap gb handShift hi lb m milestone
    mod orig pb reg restore retrace rhyme seg sic subst supplied surplus unclear
"""
IN_WORD = frozenset(_IN_WORD.split())


def role_of(name: str, parent: str, type: str) -> Role:
    if name in _EDITORIAL and parent == "choice":
        return Role.SKIPPED
    if name == "note" and type == "speaker":  # a label in parliamentary records
        return Role.OPAQUE
    if name == "seg" and parent == "u":  # a paragraph of a speech
        return Role.BLOCK
    return _ROLES.get(name, Role.BLOCK)

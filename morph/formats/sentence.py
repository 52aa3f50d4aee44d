"""What corpus readers yield and corpus writers take."""

from dataclasses import dataclass, field

# Form, lemma, tag.
Triple = tuple[str, str, str]


@dataclass(slots=True)
class Word:
    """A token of a corpus. An empty string stands for a value that the file does not give."""

    form: str
    lemma: str = ""
    tag: str = ""
    upos: str = ""
    feats: str = ""
    space_after: bool = True
    # Every tag, when the file leaves several undecided; `tag` is then empty.
    candidates: tuple[str, ...] = ()
    # The CoNLL-U columns that pass through untouched.
    head: str = "_"
    deprel: str = "_"
    deps: str = "_"
    misc: str = ""  # without SpaceAfter
    misc_before_space: int = 0  # how many items of `misc` come before SpaceAfter


@dataclass(slots=True)
class Sentence:
    words: list[Word]
    id: str = ""
    text: str = ""
    # CoNLL-U comment lines as read, with their "#".
    comments: list[str] = field(default_factory=list)
    # CoNLL-U multiword ranges and empty nodes: (number of words before it, the line).
    passengers: list[tuple[int, str]] = field(default_factory=list)
    line: int = 0  # where it starts in its file
    from_conllu: bool = False  # then the CoNLL-U writer adds no comments of its own
    tags_are_upos: bool = False  # the file has no XPOS, so each `tag` is a copy of `upos`

    @property
    def forms(self) -> list[str]:
        return [word.form for word in self.words]

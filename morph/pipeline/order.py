"""What `lemmatize` or `tag` has been asked to do."""

from typing import NamedTuple

from morph.pipeline.parts import Parts


class Order(NamedTuple):
    parts: Parts
    source: str  # the format read
    target: str  # the format written
    tags: bool = False
    context: bool = True
    field: str | None = None  # of a record's text, if the user has named one
    encoding: str | None = None
    layout: str = "v6"
    columns: str | None = None  # of vertical text
    stated: bool = False  # the user has named the format read
    nested: bool = False  # TEI documents are written inside one <teiCorpus>
    unwrap: bool = False
    has_options: bool = False  # the command takes --from and --field, so messages may advise them

    @property
    def text_field(self) -> str:
        return "text" if self.field is None else self.field

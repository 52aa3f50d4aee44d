"""The options that say what runs the decision lists, and which."""

from pathlib import Path
from typing import Annotated, Literal

from typer import Option

Engine = Annotated[
    Literal["native", "prolog"] | None,
    Option("--engine", help="What runs the decision lists: native, unless you give --lists."),
]
Lists = Annotated[
    Path | None,
    Option(
        "--lists",
        metavar="DIR",
        help="Run this folder from `morph export prolog`, as edited, in SWI-Prolog. "
        "It is a program: use only one that you trust.",
    ),
]

"""Writing an MSD in the layout that `--tagset` names."""

from morph.tagset.paper import to_paper


def in_layout(msd: str, layout: str) -> str:
    return to_paper(msd) if layout == "paper" else msd

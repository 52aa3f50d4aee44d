"""The lists work in lower case. This gives a name its capitals back."""

from morph.analyser.names import as_name


def with_capitals(output: str, listed: str) -> str:
    """A list's output in the letter case of the word that the model has in its place.

    Capitals that a clause wrote stand.
    """
    if output != output.lower() or listed == listed.lower():
        return output
    return listed if output == listed.lower() else as_name(output, listed)

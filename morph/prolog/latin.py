"""A transliteration that is its own inverse."""

# One character for one, so the digraphs are Unicode's single-character ǳ, ǉ, ǌ and ǆ.
_CYRILLIC = "абвгдѓежзѕијклљмнњопрстќуфхцчџшѐѝ"
_LATIN = "abvgdǵežzǳijklǉmnǌoprstḱufhcčǆšèì"

TO_LATIN = dict(zip(_CYRILLIC + _CYRILLIC.upper(), _LATIN + _LATIN.upper(), strict=True))
_EXCHANGE = str.maketrans(TO_LATIN | {latin: letter for letter, latin in TO_LATIN.items()})


def transliterate(text: str) -> str:
    """Exchange Cyrillic and Latin letters, so that words of mixed script stay distinct."""
    return text.translate(_EXCHANGE)

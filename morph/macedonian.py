"""What the code knows about Macedonian. Everything else about it is in lexicon/."""

LETTERS = "абвгдѓежзѕијклљмнњопрстќуфхцчџш"

# MSDs of tokens that are told by their shape.
PUNCTUATION = "Z"
DIGITS = "Mdc"
ROMAN = "Mrc"
ABBREVIATION = "Y"
RESIDUAL = "X"
FOREIGN = "Xf"
WEB = "Xw"
EMOJI = "Xe"
HASHTAG = "Xh"
MENTION = "Xa"

OPEN_CATEGORIES = "NAVR"

# Adverbs by their tag, which nouns follow as they follow numbers.
QUANTIFIERS = frozenset(
    {"многу", "малку", "неколку", "повеќе", "помалку", "колку", "безброј", "десетици", "илјадници"}
)


def name_msd(word: str) -> str:
    """The MSD of a name that nothing else is known about."""
    return "Npfsnn" if word.endswith("а") else "Npmsnn"


# An ordinal in digits is the number, the last consonant of its stem, and one of these: 21-виот.
ORDINAL_CONSONANTS = "тврм"
ORDINAL_ENDINGS = {
    "и": "Ao-ms-n",
    "иот": "Ao-ms-y",
    "от": "Ao-ms-y",
    "а": "Ao-fs-n",
    "ата": "Ao-fs-y",
    "о": "Ao-ns-n",
    "ото": "Ao-ns-y",
    "ите": "Ao--p-y",
}
CARDINAL_ENDINGS = ("те", "тина")  # 16-те, 20-тина


def ordinal_lemma(number: str) -> str:
    """1-ви, 2-ри, 7-ми, 11-ти."""
    endings = {} if number[-2:-1] == "1" else {"1": "ви", "2": "ри", "7": "ми", "8": "ми"}
    return f"{number}-{endings.get(number[-1], 'ти')}"


# Endings that an acronym or a foreign word takes after a hyphen: НАТО-то, DVD-ата.
HYPHENATED_ENDINGS = {
    "от": "Npmsny",
    "та": "Npfsny",
    "то": "Npnsny",
    "а": "Npnpnn",
    "ата": "Npnpny",
    "и": "Npmpnn",
    "ите": "Npmpny",
    "ови": "Npmpnn",
    "овите": "Npmpny",
}

# The apostrophe that stands for a vowel comes before this letter: 'рбет.
SYLLABIC_R = "[рРpP][бвгдѓжзѕклљмнњпстќфхцчџшБВГДЃЖЗЅКЛЉМНЊПСТЌФХЦЧЏШ]"

# The particle that is often typed together with its verb: незнам.
NEGATION = "не"

# Abbreviations that close a phrase, so that a capital after them starts a sentence.
CLOSING_ABBREVIATIONS = frozenset({"итн.", "др.", "сл.", "н.е.", "п.н.е.", "пр.н.е.", "год."})
# These do so only after a number: "во 1991 г. Потоа" but "г. Петров".
UNIT_ABBREVIATIONS = frozenset({"г.", "в.", "ч.", "мин.", "сек.", "ден.", "км.", "м.", "кг."})

# How each letter is typed in Latin: the standard spellings first, then the careless ones.
LATIN_SPELLINGS = {
    "а": "a",
    "б": "b",
    "в": "v",
    "г": "g",
    "д": "d",
    "ѓ": "ǵ gj đ | dj g",
    "е": "e",
    "ѐ": "è",
    "ж": "ž zh | z",
    "з": "z",
    "ѕ": "dz ẑ",
    "и": "i",
    "ѝ": "ì",
    "ј": "j",
    "к": "k",
    "л": "l",
    "љ": "lj",
    "м": "m",
    "н": "n",
    "њ": "nj",
    "о": "o",
    "п": "p",
    "р": "r",
    "'р": "'r | r",
    "с": "s",
    "т": "t",
    "ќ": "ḱ kj ć | k c",
    "у": "u",
    "ф": "f",
    "х": "h",
    "ц": "c",
    "ч": "č ch | c",
    "џ": "dž dzh | dj dz",
    "ш": "š sh | s",
    "-": "-",
}

"""What the code knows about Macedonian. Everything else about it is in lexicon/."""

LETTERS = "абвгдѓежзѕијклљмнњопрстќуфхцчџш"


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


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


def is_tensed(msd: str, past: bool) -> bool:
    """Whether this is a verb in the present or imperfect. With `past`, any past tense will do."""
    return msd[:1] == "V" and msd[3:5] in (("ip", "ii", "ia", "ic") if past else ("ip", "ii"))


# Abbreviations that close a phrase, so that a capital after them starts a sentence.
CLOSING_ABBREVIATIONS = frozenset({"итн.", "др.", "сл.", "н.е.", "п.н.е.", "пр.н.е.", "год."})
# These do so only after a number: "во 1991 г. Потоа" but "г. Петров".
UNIT_ABBREVIATIONS = frozenset({"г.", "в.", "ч.", "мин.", "сек.", "ден.", "км.", "м.", "кг."})
# Abbreviations that are spelled like a word. The word seldom ends a sentence: општ. Струга.
RARE_WORD_ABBREVIATIONS = _words("општ макс мак ген полк тел моб ок заб оп франц тур сост соб")
# Here the word often does: "во нас. Центар" but "дојде кај нас. Марко го пречека".
COMMON_WORD_ABBREVIATIONS = frozenset({"нас", "ден", "мил", "сек", "пом", "лок", "род", "а"})
# The preposition that stands before a place.
IN = "во"

VOWELS = "аеиоуѐѝ"
MONTHS = _words(
    "јануари февруари март април мај јуни јули август септември октомври ноември декември"
)
# Units that are typed right after a number, in either script: 5кг, 20km.
UNITS = _words(
    """
    г гр кг мг т л мл дл м км см цм мм дм нм ха м2 м3 км2 ч мин сек ден мкд евра еур кв квч мб гб
    g gr kg mg l ml dl m km cm mm nm ha m2 m3 km2 h min sek den mkd eur usd god kw kwh mb gb tb
    hz khz mhz ghz
    """
)
# The endings of 5ти and 20тина, typed in Latin.
LATIN_NUMBER_ENDING = "[tvrm]?(?:i|iot|ot|a|ata|o|oto|ite|e|ina)"
# The letters that are typed as another and an apostrophe: нок' for ноќ.
WITH_APOSTROPHE = {"г": "ѓ", "к": "ќ"}
# The word after a hyphen that is left hanging: дво- и тросложни.
AND = "и"
# The last letter of a compound's first part: црно-бел.
LINKING_VOWEL = "о"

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

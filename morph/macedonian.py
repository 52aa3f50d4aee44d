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

# Without its grave each of сѐ, нѐ and ѝ is another word, and no tagger can say which one a writer
# meant. So both words of a pair are indexed by their spelling, whatever their lemmas.
TWINS = frozenset({"се", "не", "и"})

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
    "в": "v | w",
    "г": "g",
    "д": "d",
    "ѓ": "ǵ gj đ | dj g",
    "е": "e",
    "ѐ": "è",
    "ж": "ž zh | z",
    "з": "z",
    "ѕ": "dz ẑ | z y",
    "и": "i",
    "ѝ": "ì",
    "ј": "j | y",
    "к": "k",
    "л": "l",
    "љ": "lj q | l",
    "м": "m",
    "н": "n",
    "њ": "nj w",
    "о": "o",
    "п": "p",
    "р": "r",
    "'р": "'r | r",
    "с": "s",
    "т": "t",
    "ќ": "ḱ kj ć | k c q",
    "у": "u",
    "ф": "f",
    "х": "h | x",
    "ц": "c",
    "ч": "č ch | c",
    "џ": "dž dzh x | dj dz",
    "ш": "š sh | s w",
    "-": "-",
    ".": ".",
    "'": "'",
}

# Words as people type them. lexicon/spellings.tsv has the differences that a table can list.
# A doubled last vowel is a stretch, but for -ии, which is a common plural.
DOUBLED_VOWELS = "аеоу"
# What is typed for a letter that the keyboard lacks.
_STAND_INS = "гј:ѓ г':ѓ ђ:ѓ кј:ќ к':ќ ћ:ќ дж:џ дз:ѕ лј:љ ль:љ нј:њ нь:њ й:ј я:ја ю:ју щ:шт і:и э:е"
STAND_INS = dict(pair.split(":") for pair in _STAND_INS.split())
# These two are replaced in any word, and the other stand-ins only to give a listed one.
SERBIAN_LETTERS = str.maketrans("ђћ", "ѓќ")
# The signs of those stand-ins that are not in the Macedonian alphabet.
OTHER_LETTERS = "".join(sorted(set("".join(STAND_INS)) - set(LETTERS)))
# An unlisted word of Macedonian letters is respelled by rule only if ^word$ has one of these.
RESPELLING_SIGNS = (
    *(typed for typed in STAND_INS if set(typed) <= set(LETTERS)),
    *(3 * letter for letter in LETTERS),
    *(f"{2 * vowel}$" for vowel in DOUBLED_VOWELS),
)
# Latin letters, and the Cyrillic ones that they pass for.
LOOK_ALIKES = dict(zip("aceopxyjkABCEHKMOPTXYJ", "асеорхујкАВСЕНКМОРТХУЈ", strict=True))

# What Macedonian in Latin letters does not have, in a word that the lexicon lacks. The keyboard's
# w is њ in -awe, -ewe and -iwa, and its x is џ.
FOREIGN_SPELLING = (
    r"y|qu|(?<![aei])w|w(?![ae])|[aeiou]x|ph|gh|th(?!od)|ck(?![aiou])|tion|'s$"
    r"|bb|cc|ff|gg|ll|mm|pp|rr|ss"
)
# In a word with a capital these are foreign too.
FOREIGN_NAME_SPELLING = r"[qwx]|th|tt|ou|ee|oo|c[lt]|^co|ia$|[^aeiou]le$|[bdgkmprt]s$"
# Names that are written in Latin letters, though they could be read as Macedonian.
_BRANDS = """
    adidas adobe airbnb amazon android apple asus audi bosch canon chrome cisco dell fiat firefox
    ford gmail golf honda ikea instagram intel iphone ipad java lenovo lidl linkedin mazda mercedes
    messenger microsoft motorola netflix nike nikon nintendo nokia nvidia opel oracle panasonic
    pepsi peugeot pinterest puma reddit renault samsung siemens snapchat telegram tiktok toshiba
    uber ubuntu viber visa volvo
"""
BRANDS = frozenset(_BRANDS.split())
# Common English words, by which a sentence is told from a Macedonian one.
_ENGLISH_WORDS = """
    a about after all also am an and any are as at be because been before but by can come could day
    did do does for from get go good had has have he her here him his how i if in into is it its
    just like love made make man many me more most much must my new no not now of on one only or
    other our out over see she so some take than that the their them then there these they this
    time to too two up us use very was we were what when which who will with would you your
"""
ENGLISH_WORDS = frozenset(_ENGLISH_WORDS.split())

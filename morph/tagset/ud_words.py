"""The Macedonian words whose UPOS or features in Universal Dependencies the MSD does not tell."""

# Each row has the start of an MSD, the UPOS, the features to add, and the lemmas.
# Of the rows that fit a word, the first one counts.
_ROWS = (
    ("Va", "VERB", "", "има нема"),
    ("Q", "AUX", "", "ќе"),
    ("Q", "AUX", "Mood=Cnd", "би"),
    ("Q", "PART", "Polarity=Neg", "не ни ниту немој немојте"),
    ("Q", "CCONJ", "", "и а но меѓутоа"),
    ("Q", "ADV", "", "пак сепак"),
    ("Cc", "SCONJ", "", "да за освен"),
    ("Pp", "PRON", "Gender=Fem", "таа"),
    ("Pp", "PRON", "Gender=Neut", "тоа"),
    # Possessives.
    ("As", "DET", "Person=1|Number[psor]=Sing|Poss=Yes|PronType=Prs", "мој"),
    ("As", "DET", "Person=2|Number[psor]=Sing|Poss=Yes|PronType=Prs", "твој"),
    ("As", "DET", "Person=3|Number[psor]=Sing|Gender[psor]=Masc|Poss=Yes|PronType=Prs", "негов"),
    ("As", "DET", "Person=3|Number[psor]=Sing|Gender[psor]=Fem|Poss=Yes|PronType=Prs", "нејзин"),
    ("As", "DET", "Person=1|Number[psor]=Plur|Poss=Yes|PronType=Prs", "наш"),
    ("As", "DET", "Person=2|Number[psor]=Plur|Poss=Yes|PronType=Prs", "ваш"),
    ("As", "DET", "Person=3|Number[psor]=Plur|Poss=Yes|PronType=Prs", "нивен"),
    ("As", "DET", "Reflex=Yes|Poss=Yes|PronType=Prs", "свој"),
    ("P", "DET", "Poss=Yes", "чиј нечиј"),
    # A form that mostly stands alone is PRON, and one that mostly goes with a noun is DET.
    ("Pd-ns", "PRON", "", "овој оној"),
    ("Pi-msa", "PRON", "", "некој понекој"),
    ("Pi-msd", "PRON", "", "некој понекој"),
    ("P", "DET", "", "овој оној некој понекој неколку сам"),
    ("P", "DET", "PronType=Dem", "таков"),
    ("P", "DET", "PronType=Int", "каков"),
    ("A", "DET", "PronType=Dem", "ваков онаков толкав олкав онолкав"),
    ("A", "DET", "PronType=Int", "колкав"),
    ("A", "DET", "PronType=Ind", "еден некаков"),
    # The validator allows no total, negative or relative determiner, so these are pronouns.
    ("P", "PRON", "PronType=Tot", "сиот секој сешто"),
    ("P", "PRON", "Poss=Yes|PronType=Tot", "сечиј"),
    ("P", "PRON", "Poss=Yes", "ничиј чијшто"),
    ("P", "PRON", "PronType=Ind", "којзнае"),
    ("A", "PRON", "PronType=Tot", "секаков"),
    ("A", "PRON", "PronType=Neg", "никаков ниеден"),
    # Pronominal adverbs.
    ("R", "ADV", "PronType=Int", "кога како каде колку зошто докога откога докаде откаде накаде"),
    ("R", "ADV", "PronType=Rel", "кадешто когашто какошто колкушто"),
    ("R", "ADV", "PronType=Dem", "тука овде онде таму ваму онаму оттука оттаму одовде тогаш"),
    ("R", "ADV", "PronType=Dem", "така вака онака толку олку онолку"),
    ("R", "ADV", "PronType=Ind", "некогаш понекогаш некаде негде понекаде однекаде некако"),
    ("R", "ADV", "PronType=Neg", "никогаш никаде нигде одникаде никако николку"),
    ("R", "ADV", "NumType=Mult", "еднаш двапати трипати четирипати петпати десетпати стопати"),
    # An abbreviation is a noun, unless it stands for another part of speech.
    ("Y", "ADV", "", "итн. итн и.т.н. т.е. т.е одн. напр. прибл. евент. вкл."),
    ("Y", "ADJ", "", "т.н. т.н т.нар. св. св дипл. помл. сл. сл"),
)


def _by_lemma() -> dict[str, list[tuple[str, str, str]]]:
    words: dict[str, list[tuple[str, str, str]]] = {}
    for start, upos, feats, lemmas in _ROWS:
        for lemma in lemmas.split():
            words.setdefault(lemma, []).append((start, upos, feats))
    return words


# For each lemma, its rows: the start of an MSD, the UPOS and the features.
WORDS = _by_lemma()

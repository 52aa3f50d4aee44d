"""What a tag learns from other tags. German and Spanish show that none of it is Macedonian."""

import pytest

from morph.prolog.engine import PrologEngine
from morph.rules.learning import learn_rule_set
from morph.rules.unseen_tags import unseen_tags

AR = "hablar cantar bailar mirar tomar llevar dejar pasar llamar quedar"
ER = "comer beber vender correr deber temer meter coser barrer romper"
ENDINGS = {
    "V;IND;PRS;1;PL": ("amos", "emos"),
    "V;IND;PRS;2;SG": ("as", "es"),
    "V;IND;PRS;3;PL": ("an", "en"),
    "V;IND;PRS;3;SG": ("a", "e"),
    "V;IND;IPFV;1;PL": ("ábamos", "íamos"),
    "V;IND;IPFV;2;SG": ("abas", "ías"),
    "V;IND;IPFV;3;PL": ("aban", "ían"),
    "V;IND;IPFV;3;SG": ("aba", "ía"),
}
SPANISH = [
    (verb, verb[:-2] + ending, tag)
    for tag, endings in ENDINGS.items()
    for verbs, ending in zip((AR, ER), endings, strict=True)
    for verb in verbs.split()
]
UNSEEN = "V;IND;IPFV;3;SG"
WITHOUT = [example for example in SPANISH if example[2] != UNSEEN]


def table(text, tag):
    return [(*pair.split(":"), tag) for pair in text.split()]


def turned(examples):
    return [(output, word, tag) for word, output, tag in examples]


def test_an_unseen_tag_gets_its_list_by_analogy_in_both_directions():
    synthesis = learn_rule_set(WITHOUT, tags=[UNSEEN])
    assert list(synthesis) == [UNSEEN]
    assert [synthesis[UNSEEN].apply(w) for w in ("saltar", "aprender")] == ["saltaba", "aprendía"]
    assert {rule.support for rule in synthesis[UNSEEN].rules} == {0}
    analysis = learn_rule_set(turned(WITHOUT), tags=[UNSEEN])[UNSEEN]
    assert [analysis.apply(w) for w in ("saltaba", "aprendía")] == ["saltar", "aprender"]


def test_a_list_made_by_analogy_runs_the_same_in_prolog():
    synthesis = learn_rule_set(WITHOUT, tags=[UNSEEN])
    engine = PrologEngine(learn_rule_set(turned(WITHOUT)), synthesis)
    verbs = ["saltar", "aprender", "vivir", "x"]
    forms = engine.run("synthesis", [(UNSEEN, verb) for verb in verbs])
    assert forms == [synthesis[UNSEEN].apply(verb) for verb in verbs]
    assert forms[0] == "saltaba"


def test_msds_have_parts_too():
    examples = table("жена:жената река:реката вода:водата", "Ncfsny")
    examples += table("книга:книгава соба:собава маса:масава", "Ncfsnp")
    examples += table("жена:жените риба:рибите улица:улиците", "Ncfpny")
    assert learn_rule_set(examples, tags=["Ncfpnp"])["Ncfpnp"].apply("буква") == "буквиве"


@pytest.mark.parametrize("tag", ["N;PL", "past", "Ncfsnn"])
def test_a_tag_that_is_like_no_other_gets_no_list(tag):
    assert not learn_rule_set(WITHOUT, tags=[tag])


def test_unseen_tags_get_lists_only_on_request_and_from_the_default_algorithm():
    assert UNSEEN not in learn_rule_set(WITHOUT)
    assert not learn_rule_set(WITHOUT, "published", tags=[UNSEEN])
    assert not learn_rule_set(WITHOUT, borrow=False, tags=[UNSEEN])


def test_the_tags_that_a_lexicon_suggests():
    assert unseen_tags(["N;SG;DEF", "N;SG;INDF", "N;PL;DEF"]) == ["N;PL;INDF"]
    assert UNSEEN in unseen_tags(sorted({tag for _, _, tag in WITHOUT}))
    assert unseen_tags(["Afpms-n", "Afpms-y", "Afp-p-n", "plural"]) == ["Afp-p-y"]


def test_one_example_is_enough_beside_tags_with_the_same_stems():
    imperfect = learn_rule_set([*WITHOUT, ("hablar", "hablaba", UNSEEN)])[UNSEEN]
    assert imperfect.apply("aprender") == "aprendía"


def test_a_lemma_keeps_the_stem_that_its_other_forms_show():
    examples = [*SPANISH, ("pensar", "piensas", "V;IND;PRS;2;SG")]
    lists = learn_rule_set(examples)
    assert lists["V;IND;PRS;3;PL"].apply("pensar") == "piensan"
    assert lists["V;IND;PRS;3;PL"].apply("cansar") == "cansan"
    assert lists["V;IND;IPFV;3;PL"].apply("pensar") == "pensaban"


def test_what_one_tag_does_to_an_ending_stays_with_that_tag():
    """Verbs in -eer have y in this tense's third person alone: leí, leyó."""
    verbs = [*ER.split(), "leer", "creer", "poseer", "proveer", "releer", "descreer", "desposeer"]
    examples = [(verb, verb[:-2] + "í", "V;PST;1;SG") for verb in verbs]
    examples += [(verb, verb[:-2] + "ía", "V;IPFV;1;SG") for verb in verbs]
    examples += [(verb, verb[:-2] + "ió", "V;PST;3;SG") for verb in ER.split()]
    examples += [(verb, verb[:-2] + "yó", "V;PST;3;SG") for verb in ("leer", "sobreseer")]
    lists = learn_rule_set(examples)
    assert lists["V;PST;3;SG"].apply("poseer") == "poseyó"
    assert lists["V;PST;1;SG"].apply("sobreseer") == "sobreseí"


def test_a_stem_that_depends_on_the_next_sound_is_lent_only_before_that_sound():
    regular = "гледа чита игра пита вика слика мисли носи моли брои купи фати врати прати учи плати"
    markers = {"V;PST;1;SG": "в", "V;PST;1;PL": "вме", "V;PST;F": "ла", "V;PST;N": "ло"}
    examples = [(v, v + marker, tag) for tag, marker in markers.items() for v in regular.split()]
    examples += table("донесе:донесов", "V;PST;1;SG")
    examples += table("донесе:донела изнесе:изнела", "V;PST;F")
    lists = learn_rule_set(examples)
    assert lists["V;PST;N"].apply("изнесе") == "изнело"
    assert lists["V;PST;1;PL"].apply("донесе") == "донесовме"
    assert lists["V;PST;1;PL"].apply("изнесе") == "изнесовме"


def test_a_tag_borrows_no_stems_for_lemmas_that_take_another_marker_in_it():
    """The plural's article is те, but та after the а of a neuter noun."""
    masculine = "народ лекар роман прозор автор театар извор закон пазар дуќан"
    feminine = "жена река вода книга соба маса риба улица буква лампа"
    plurals = {w: w + "и" for w in masculine.split()}
    plurals |= {w: w[:-1] + "и" for w in feminine.split()}
    examples = [(w, form + "те", "N;PL;DEF") for w, form in plurals.items()]
    examples += table("село:селата место:местата писмо:писмата езеро:езерата", "N;PL;DEF")
    plurals |= {w: w[:-1] + "а" for w in ("право", "дрво", "чувство", "средство", "ткиво")}
    for tag in "N;PL;INDF", "N;PL;VOC":
        examples += [(w, form, tag) for w, form in plurals.items()]
    assert learn_rule_set(examples)["N;PL;DEF"].apply("својство") == "својствата"


def test_a_changed_vowel_reaches_consonants_never_seen_after_it():
    examples = table(
        "gast:gäste kampf:kämpfe ball:bälle kranz:kränze schrank:schränke hand:hände "
        "wirt:wirte berg:berge tisch:tische brief:briefe ring:ringe fisch:fische weg:wege "
        "spiel:spiele preis:preise stein:steine termin:termine beruf:berufe monolog:monologe "
        "kanal:kanäle palast:paläste saft:säfte stall:ställe damm:dämme salz:salze "
        "pilot:piloten motor:motoren natur:naturen figur:figuren kultur:kulturen person:personen "
        "minute:minuten rose:rosen nase:nasen dose:dosen tomate:tomaten banane:bananen "
        "lampe:lampen blume:blumen kamera:kameras auto:autos kino:kinos sofa:sofas foto:fotos "
        "radio:radios hotel:hotels museum:museen monat:monate vitamin:vitamine ritual:rituale",
        "N;NOM;PL",
    )
    plural = learn_rule_set(examples)["N;NOM;PL"]
    nouns = ("bart", "gang", "stift")
    assert [plural.apply(noun) for noun in nouns] == ["bärte", "gänge", "stifte"]


def test_a_particle_keeps_the_place_that_its_own_tag_gives_it():
    def forms(ending, tag, pattern, reflexive):
        verbs = ["machen", "sagen", "holen", "kaufen", "lernen", "malen", "leben", "hören"]
        plain = [(verb, verb[:-2] + ending, tag) for verb in verbs]
        return plain + [(f"sich {v}", pattern.format(v[:-2] + ending), tag) for v in reflexive]

    examples = forms("t", "V;PRS;3;SG", "{} sich", ["beeilen"])
    examples += forms(
        "end", "V.PTCP;PRS", "sich {}", ["schämen", "erholen", "bemühen", "beschweren"]
    )
    lists = learn_rule_set(examples)
    assert lists["V;PRS;3;SG"].apply("sich bücken") == "bückt sich"
    assert lists["V.PTCP;PRS"].apply("sich bücken") == "sich bückend"


def test_nouns_of_one_gender_do_not_teach_the_other():
    masculine = "плач клуч возач играч водич бродач ковач орач метач читач народ лекар"
    feminine = "жена река вода книга соба маса риба улица буква лампа година куќа"
    examples = [(lemma + "и", lemma, "Ncmpnn") for lemma in masculine.split()]
    examples += [(lemma[:-1] + "и", lemma, "Ncfpnn") for lemma in feminine.split()]
    assert learn_rule_set(examples)["Ncfpnn"].apply("плочи") == "плоча"

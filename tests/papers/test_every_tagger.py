import json
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from itertools import product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from morph.errors import MorphError, UsageError
from morph.tagging.papers.interface import NAMES, Options, tagger_class

ADJECTIVES = "градски", "селски", "морски", "шумски", "зимски"
NOUNS = "пат", "ветер", "човек", "воз"
VERBS = "патува", "пишува", "купува", "верува", "менува"
CORPUS = [
    *(
        [(adjective, "A"), (noun, "N"), (verb, "V"), (".", "Z")]
        for (adjective, verb), noun in product(zip(ADJECTIVES, VERBS, strict=True), NOUNS)
    ),
    *[[("тој", "P"), ("игра", "V"), (".", "Z")], [("нова", "A"), ("игра", "N"), (".", "Z")]] * 8,
    *([("тие", "P"), ("се", "V"), (adjective, "A"), (".", "Z")] for adjective in ADJECTIVES * 2),
    *([("тие", "P"), ("се", "P"), (verb, "V"), (".", "Z")] for verb in VERBS * 2),
]
LINEAR = "cyclic", "guided", "dfi"


@pytest.fixture(scope="module")
def trained():
    return {name: tagger_class(name).train(CORPUS) for name in NAMES}


@pytest.mark.parametrize("name", NAMES)
def test_unknown_words_are_told_by_their_endings(trained, name):
    assert trained[name].tag(["речиски", "пат", "танцува", "."]) == ["A", "N", "V", "Z"]


@pytest.mark.parametrize("name", ["tnt", *LINEAR])
@pytest.mark.parametrize(
    ("text", "tags"),
    [
        ("тој игра .", "PVZ"),
        ("нова игра .", "ANZ"),
        ("тие се морски .", "PVAZ"),
        ("тие се менува .", "PPVZ"),
    ],
)
def test_context_on_either_side_decides(trained, name, text, tags):
    assert trained[name].tag(text.split()) == list(tags)


@pytest.mark.parametrize("name", NAMES)
@settings(max_examples=25)
@given(forms=st.lists(st.sampled_from(["игра", "се", "."]) | st.text(max_size=8), max_size=8))
def test_any_words_get_tags_and_a_saved_tagger_agrees(trained, name, forms):
    tags = trained[name].tag(forms)
    assert len(tags) == len(forms) and set(tags) <= set("ANVPZ")
    data = json.loads(json.dumps(trained[name].to_data(), sort_keys=True))
    assert tagger_class(name).from_data(data).tag(forms) == tags


@pytest.mark.parametrize("name", NAMES)
def test_a_sentence_longer_than_the_recursion_limit(trained, name):
    assert trained[name].tag(["морски", "пат"] * 1500) == ["A", "N"] * 1500


@pytest.mark.parametrize("name", NAMES)
def test_threads_share_a_tagger(trained, name):
    sentences = [[f"{n}ски", "игра", f"{n}ува", "."] for n in range(100)]
    fresh = tagger_class(name).from_data(trained[name].to_data())
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(fresh.tag, sentences)) == list(map(trained[name].tag, sentences))


@pytest.mark.parametrize("name", NAMES)
def test_training_is_repeatable(trained, name):
    assert tagger_class(name).train(CORPUS).to_data() == trained[name].to_data()


@pytest.mark.parametrize("name", NAMES)
def test_the_smallest_corpora(name):
    assert tagger_class(name).train([[], [("a", "N;PL")]]).tag(["a", "B"]) == ["N;PL", "N;PL"]
    with pytest.raises(MorphError, match="no tagged word"):
        tagger_class(name).train([[]])


@pytest.mark.parametrize("name", LINEAR)
def test_lexicon_features_decide_what_letters_cannot(name):
    def lexicon(form):
        return ["NV"[bin(int(form)).count("1") % 2]]

    corpus = [[(str(n), lexicon(str(n))[0])] for n in range(100, 200)]
    tagger = tagger_class(name).train(corpus, Options(lexicon_features=True), lexicon)
    assert [tagger.tag([form])[0] for form in ("256", "257", "259", "263")] == list("VNVN")
    with pytest.raises(UsageError, match="lexicon"):
        tagger_class(name).from_data(tagger.to_data())


@pytest.mark.parametrize("name", LINEAR)
def test_progress_sees_every_epoch(name):
    seen = []

    def progress(rounds, description):
        for n in rounds:
            seen.append(n)
            yield n

    tagger_class(name).train(CORPUS, Options(epochs=3, progress=progress))
    assert seen == [0, 1, 2]


@pytest.mark.parametrize(
    "wrong", [{"unknown": "noun"}, {"lexicon_mode": "3.2"}, {"beam": 0}, {"epochs": 0}]
)
def test_wrong_options_are_named(wrong):
    with pytest.raises(UsageError, match=next(iter(wrong))):
        Options(**wrong)


def test_a_wrong_name_gets_the_list():
    with pytest.raises(UsageError, match="baseline, tnt, cyclic, guided, dfi"):
        tagger_class("brill")


def test_only_the_discriminative_taggers_need_numpy(root):
    script = """
import sys
sys.modules["numpy"] = None
from morph.tagging.papers.interface import NAMES, tagger_class
for name in NAMES:
    try:
        print(*tagger_class(name).train([[("a", "N")]]).tag(["a"]))
    except Exception as error:
        print("'train' extra" in str(error))
"""
    done = subprocess.run([sys.executable, "-c", script], cwd=root, capture_output=True, text=True)
    assert done.stdout.split() == ["N", "N", "True", "True", "True"]


def test_the_length_of_tnt_s_suffixes_can_be_set():
    corpus = [[(form, "A")] for form in ("селска", "морска")]
    corpus += [[(form, "N")] for form in ("река", "рака", "мака")]
    tnt = tagger_class("tnt")
    assert tnt.train(corpus).tag(["зимска"]) == ["A"]
    assert tnt.train(corpus, Options(affix_length=2)).tag(["зимска"]) == ["N"]


def test_the_length_of_affix_features_can_be_set():
    def has_whole_prefix(options):
        return "p градски" in json.dumps(
            tagger_class("cyclic").train(CORPUS, options).to_data(), ensure_ascii=False
        )

    assert has_whole_prefix(Options(affix_length=10)) and not has_whole_prefix(Options())


@pytest.mark.parametrize("name", ["tnt", *LINEAR])
def test_a_tagger_stored_without_an_affix_length_answers_as_before(trained, name):
    data = {key: value for key, value in trained[name].to_data().items() if key != "affix_length"}
    assert tagger_class(name).from_data(data).tag(["речиски", "пат", "танцува"]) == ["A", "N", "V"]

import os
import pickle
import random
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

from morph.errors import UsageError
from morph.prolog.engine import PrologEngine
from morph.rules.learning import learn_rule_set

START = """
import sys
from morph.errors import MorphError
from morph.prolog.engine import PrologEngine
from morph.rules.learning import learn_rule_set
rules = learn_rule_set([(w, w + "\\u0442\\u0430", "\\u0416") for w in ("ab", "cb", "db")])
def check(engine):
    return engine.run("analysis", [("\\u0416", "\\u0428b")]) == ["\\u0428b\\u0442\\u0430"]
"""


def python(code, **env):
    return subprocess.run(
        [sys.executable, "-c", START + code],
        capture_output=True,
        text=True,
        env={**os.environ, **env},
        timeout=120,
    )


def engine_adding(ending):
    rules = learn_rule_set([(word, word + ending, "Ncfsny") for word in ("жена", "вода", "река")])
    return PrologEngine(rules, rules)


def test_answers_are_those_of_the_native_lists(rule_sets, invent):
    engine = PrologEngine(*rule_sets)
    rng = random.Random(2)
    for direction, rule_set in zip(("analysis", "synthesis"), rule_sets, strict=True):
        words = [
            rng.choice(["", "по"]) + invent(rng) + rng.choice(["", "та", "от'", 'от"'])
            for _ in range(5000)
        ]
        words += ["", "а", "та", "пота", "\ud800ата", "а\x00ата", "a\nb", "а" * 5000, "]),halt,(["]
        queries = [(rng.choice(list(rule_set)), word) for word in words]
        queries += [(tag, word) for tag in rule_set for word in rule_set[tag].exceptions]
        native = [rule_set[tag].apply(word) for tag, word in queries]
        assert engine.run(direction, queries) == native
        assert len(set(native)) > 1000


def test_more_words_than_one_batch_keep_their_order():
    queries = [("Ncfsny", f"{number}а") for number in range(2500)]
    assert engine_adding("та").run("synthesis", queries) == [word + "та" for _, word in queries]


def test_unknown_tag_has_no_answer_and_unknown_direction_is_refused():
    engine = engine_adding("та")
    assert engine.run("analysis", [("Vm", "куќа"), ("Ncfsny", "куќа")]) == [None, "куќата"]
    with pytest.raises(UsageError, match="analysis or synthesis"):
        engine.run("sideways", [])


def test_two_models_in_many_threads_do_not_mix():
    engines = {ending: engine_adding(ending) for ending in ("ва", "на")}
    endings = ["ва", "на"] * 100
    with ThreadPoolExecutor(8) as pool:
        answers = pool.map(lambda e: engines[e].run("synthesis", [("Ncfsny", "куќа")]), endings)
    assert list(answers) == [["куќа" + ending] for ending in endings]


def test_a_pickled_engine_works():
    engine = pickle.loads(pickle.dumps(engine_adding("та")))
    assert engine.run("synthesis", [("Ncfsny", "куќа")]) == ["куќата"]


def test_c_locale_and_exit_message():
    done = python("assert check(PrologEngine(rules, rules)); sys.exit('bye')", LC_ALL="C")
    assert (done.returncode, done.stderr) == (1, "bye\n")


def test_engine_survives_a_fork():
    done = python(
        "import os\nengine = PrologEngine(rules, rules)\n"
        "if not os.fork(): os._exit(0 if check(engine) else 3)\n"
        "print(os.wait()[1], check(engine))"
    )
    assert done.stdout == "0 True\n"


@pytest.mark.parametrize(
    ("env", "message"),
    [
        ({"SWI_HOME_DIR": "/no/such/folder"}, "correct or unset it"),
        ({"PATH": "", "LIBSWIPL_PATH": "/no/such/libswipl.so"}, "apt-get install swi-prolog-nox"),
    ],
)
def test_missing_prolog_is_explained(env, message, tmp_path):
    (tmp_path / "boot.prc").touch()
    done = python(
        "try: PrologEngine(rules, rules)\nexcept MorphError as error: print(error)",
        **{"SWI_HOME_DIR": str(tmp_path), **env},
    )
    assert message in done.stdout
    assert (done.returncode, done.stderr) == (0, "")

import os
import subprocess
import sys
import zipfile

import pytest


def python(*args, **options):
    done = subprocess.run([sys.executable, *args], capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stderr
    return done.stdout


@pytest.mark.parametrize("compiler", [True, False], ids=["compiler", "no compiler"])
def test_the_wheel_works_outside_the_checkout(root, tmp_path, compiler):
    env = os.environ | ({} if compiler else {"CC": "no-such-compiler"})
    python("-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path, cwd=root, env=env)
    (wheel,) = tmp_path.glob("*.whl")
    assert wheel.stat().st_size < 15_000_000
    assert ("-cp311-abi3-" if compiler else "-py3-none-any") in wheel.name
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(tmp_path / "site")
        names = archive.namelist()
    assert {name.split("/")[0].split("-")[0] for name in names} == {"morph", "morph_mk"}
    assert {"morph/prolog/mate.pl", "morph/server/static/index.html"} <= set(names)
    version = python("-m", "morph", "--version", cwd=tmp_path / "site")
    assert ("with the compiled kernel" if compiler else "in pure Python") in version
    script = "import morph; print(morph.__file__, *morph.load().lemmatize('Децата се дома'))"
    where, *lemmas = python("-X", "utf8", "-c", script, cwd=tmp_path / "site").split()
    assert where.startswith(str(tmp_path))
    assert lemmas == ["дете", "сум", "дома"]


def test_nothing_heavy_is_imported_on_the_way_to_a_lemma(root):
    script = (
        "import sys, morph.cli.app, morph.cli.lemmatize;"
        "morph.load().lemmatize('Блогерките се дома.'); print(*sys.modules)"
    )
    loaded = python("-X", "utf8", "-c", script, cwd=root).split()
    heavy = ("numpy", "scipy", "lxml", "pyswip", "rich", "pydantic", "morph.training")
    unwanted = (*heavy, "morph.evaluation", "morph.prolog", "morph.server", "morph.rules.learning")
    assert "morph.kernel._kernel" in loaded
    assert [name for name in loaded if name.startswith(unwanted)] == []

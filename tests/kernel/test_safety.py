"""A model is untrusted data, and a text may hold anything."""

import json
import random
import re
import shutil
import subprocess
import sys
import zlib

import pytest

import morph

TEXT = "Таа работи. Нови работи, маси и клупи (Кеј-масите) 12.\nkniga"


@pytest.mark.parametrize("target", ["text", "tables"])
def test_a_short_run_under_the_sanitizers(root, target):
    command = [sys.executable, root / "tests/kernel/fuzz.py", target, "-1500"]
    done = subprocess.run(command, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    calls, refused = map(int, re.findall(r"\d+", done.stdout))
    assert 0 < refused < calls == 1500


def test_damage_with_a_matching_checksum_is_refused_or_harmless(root, tmp_path):
    original, chance, refused = root / "tests/model/formats/2/default", random.Random(0), 0
    manifest = json.loads((original / "manifest.json").read_bytes())
    for attempt in range(600):
        model = shutil.copytree(original, tmp_path / str(attempt))
        name = chance.choice(sorted(manifest["files"]))
        data = bytearray((model / name).read_bytes())
        for _ in range(chance.choice([1, 3, 20])):
            data[chance.randrange(min(len(data), chance.choice([400, len(data)])))] = chance.choice(
                [0, 1, 2, 255, chance.randrange(256)]
            )
        (model / name).write_bytes(data)
        files = manifest["files"] | {name: f"crc32:{zlib.crc32(data):08x}"}
        (model / "manifest.json").write_text(json.dumps(manifest | {"files": files}))
        try:
            mk = morph.load(model)
            mk.tag(TEXT), mk.index_terms(TEXT), mk.analyse("клупи"), mk.paradigm("маса")
            mk.synthesise("клупа", "Ncfpnn"), list(mk.entries())
        except morph.MorphError:
            refused += 1
    assert 100 < refused < 600

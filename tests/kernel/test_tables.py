import os
import subprocess
import sys

from morph.training.train import learn_model

BUILD = """
import sys, zlib
from morph.kernel.tables import kernel_files
from morph.pipeline.parts import load_parts
print(*map(zlib.crc32, kernel_files(load_parts(sys.argv[1]).definition).values()))
"""


def test_the_same_model_always_gives_the_same_tables(root, tmp_path):
    """Python orders a set of strings differently in each process."""
    triples = [("книги", "книга", "Ncfpnn"), ("маси", "маса", "Ncfpnn")]
    command = [sys.executable, "-c", BUILD, learn_model(triples, tmp_path / "model").directory]
    first, second = (
        subprocess.check_output(command, cwd=root, env=os.environ | {"PYTHONHASHSEED": seed})
        for seed in "12"
    )
    assert len(first.split()) == 3
    assert first == second

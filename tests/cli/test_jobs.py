"""Results come back from the workers whole and in order, by whichever way they travel."""

import multiprocessing
import subprocess
import sys
from contextlib import closing

import pytest

from morph.pipeline.trays import Trays

# Results of falling size, so that each lies on what is left of a longer one.
SCRIPT = """
import multiprocessing, sys
from morph.pipeline.jobs import parallel_map

multiprocessing.set_start_method(sys.argv[1])
{before}
numbers = range(60_000, 0, -1500)
lists = list(parallel_map(list, map(range, numbers), 2))
print(lists == [list(range(number)) for number in numbers])
"""
OBSTACLES = {
    "no files in memory": "import os; vars(os).pop('memfd_create', None)",
    "a limit on file size": "import resource as r; r.setrlimit(r.RLIMIT_FSIZE, (9000, 9000))",
}


def comes_back_whole(method, before=""):
    command = [sys.executable, "-c", SCRIPT.format(before=before), method]
    return subprocess.run(command, capture_output=True, text=True, check=True).stdout == "True\n"


@pytest.mark.parametrize("method", multiprocessing.get_all_start_methods())
def test_however_workers_are_started(method):
    assert comes_back_whole(method)


@pytest.mark.parametrize("obstacle", OBSTACLES)
def test_where_the_trays_cannot_be_used(obstacle):
    assert comes_back_whole("spawn", OBSTACLES[obstacle])


def test_a_result_too_large_for_its_tray_leaves_the_next_tray_alone():
    large = bytes(20_000_000)
    with closing(Trays.open()) as trays:
        second, first = trays.put(1, ["книга"]), trays.put(0, ["пред", large, "по"])
        assert list(map(trays.take, first + second)) == ["пред", large, "по", "книга"]

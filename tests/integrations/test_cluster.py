import io
import json
import os
import signal
import socket
import sys
from contextlib import ExitStack
from pathlib import Path
from queue import Queue

import dask
import pytest
from distributed import Client, LocalCluster

from benchmarks import shards as benchmark
from morph.errors import MorphError
from morph.formats.collection import find_shards
from morph.pipeline import batches
from morph.pipeline import cluster as on_cluster
from morph.pipeline.parts import load_parts
from morph.pipeline.run import run
from morph.pipeline.shards import plan
from morph.pipeline.stream import Task

SENTENCES = ["Децата се дома.", "Луѓето ги читаат книгите.", "Жените дојдоа во Скопје."]


def local_cluster(workers, **options):
    unseen = {"dashboard_address": None, "scheduler_kwargs": {"dashboard_address": "127.0.0.1:0"}}
    return LocalCluster(n_workers=workers, host="127.0.0.1", **unseen, **options)


@pytest.fixture(scope="module")
def cluster():
    with local_cluster(2, threads_per_worker=2) as cluster:
        yield cluster


@pytest.fixture
def files(tmp_path):
    """Three files of 500 numbered records each."""
    paths = [tmp_path / f"{part}.jsonl" for part in range(3)]
    for part, path in enumerate(paths):
        numbers = range(500 * part, 500 * (part + 1))
        path.write_text(
            "".join(json.dumps({"n": n, "text": SENTENCES[n % 3]}) + "\n" for n in numbers)
        )
    return list(map(str, paths))


@pytest.fixture
def task(monkeypatch):
    monkeypatch.setattr(batches, "SIZE", 600)  # many more batches than are read ahead
    return Task(load_parts(), "jsonl", "jsonl")


class Interrupted(io.StringIO):
    """Output that does something when the tenth batch arrives."""

    def __init__(self, action):
        super().__init__()
        self.action, self.batches = action, 0

    def write(self, text):
        self.batches += 1
        if self.batches == 10:
            self.action()
        return super().write(text)


@pytest.mark.parametrize("command", [["lemmatize"], ["tag", "--format", "conllu"]])
def test_the_same_bytes_as_a_local_run(cli, cluster, files, command):
    remote = cli(*command, *files, "--scheduler", cluster.scheduler_address).stdout
    assert "човек" in remote
    assert remote == cli(*command, *files).stdout


def test_each_worker_loads_the_model_once(cluster, files, task):
    def loads():
        from morph.pipeline.parts import _reload

        return _reload.cache_info().misses

    on_cluster.run_on_cluster(task, files, io.StringIO(), cluster.scheduler_address)
    with Client(cluster, set_as_default=False) as client:
        assert max(client.run(loads).values()) == 1  # a slow worker may get no batch


def test_a_killed_worker_loses_and_doubles_nothing(cluster, files, task):
    with Client(cluster, set_as_default=False) as client:
        victim = min(client.run(os.getpid).values())
        remote, local = Interrupted(lambda: os.kill(victim, signal.SIGKILL)), io.StringIO()
        on_cluster.run_on_cluster(task, files, remote, cluster.scheduler_address)
    assert remote.batches > 10
    run(task, files, local)
    assert [json.loads(line)["n"] for line in remote.getvalue().splitlines()] == list(range(1500))
    assert remote.getvalue() == local.getvalue()


def test_only_a_few_batches_are_under_way(cluster, files, task, monkeypatch):
    submitted, held, submit = [], [], Client.submit

    def counting(*args, **options):
        submitted.append(None)
        return submit(*args, **options)

    monkeypatch.setattr(Client, "submit", counting)
    out = Interrupted(lambda: held.append(len(submitted)))
    on_cluster.run_on_cluster(task, files, out, cluster.scheduler_address)
    assert 10 < held[0] < 2 * on_cluster.LEAST_AHEAD < out.batches


def test_a_bad_record_is_reported_after_the_good_ones(cli, cluster):
    arguments = ["--from", "jsonl", "--scheduler", cluster.scheduler_address]
    done = cli("lemmatize", *arguments, stdin='{"text": "книгите"}\n{', status=1)
    assert '"книга"' in done.stdout
    assert "<stdin>:2" in done.stderr


def test_a_scheduler_that_goes_away(files, task, monkeypatch):
    connect, clients, settings = on_cluster._connect, [], ExitStack()

    def noting(address):
        clients.append(connect(address))
        return clients[0]

    monkeypatch.setattr(on_cluster, "_connect", noting)
    with settings, local_cluster(1, processes=False, protocol="tcp://") as doomed:

        def vanish():
            """Connecting gets all the time it needs, but connecting again gets little."""
            clients[0]._timeout = clients[0].rpc.timeout = 1
            settings.enter_context(dask.config.set({"distributed.comm.timeouts.connect": "1s"}))
            doomed.sync(doomed.scheduler.close)

        out = Interrupted(vanish)
        with pytest.raises(MorphError, match="lost the Dask scheduler"):
            on_cluster.run_on_cluster(task, files, out, doomed.scheduler_address)


def test_an_unreachable_scheduler(cli, files, tmp_path):
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{deaf.getsockname()[1]}"
        arguments = [*files, "--scheduler", address, "-o", tmp_path / "out"]
        env = {"DASK_DISTRIBUTED__COMM__TIMEOUTS__CONNECT": "1s"}
        done = cli("lemmatize", *arguments, env=env, status=1)
    assert f"cannot reach a Dask scheduler at {address}" in done.stderr
    assert not (tmp_path / "out").exists()


def test_a_malformed_address(cli, files):
    done = cli("lemmatize", *files, "--scheduler", "nonsense://", status=2)
    assert "not a scheduler's address" in done.stderr


def test_shards_survive_a_killed_worker_and_a_killed_client(tmp_path):
    assert benchmark.measure(SENTENCES, tmp_path, 12, 100_000, "jsonl").faults(12) == []


@pytest.mark.parametrize("prefix", ["", "file://"])
def test_workers_report_a_bad_shard_and_their_warnings(cli, cluster, files, tmp_path, prefix):
    Path(files[0]).write_text('{"text": "книгите"}\n{"text": null}')
    Path(files[1]).write_text("{")
    out = tmp_path / "out"
    places = [f"{prefix}{tmp_path}/*.jsonl", "--output-dir", f"{prefix}{out}"]
    errors = cli("tag", *places, "--scheduler", cluster.scheduler_address, status=1).stderr
    assert "0.jsonl: no text, and so no tokens, in 1 of 2 records" in errors
    assert "1.jsonl:1: not JSON" in errors
    assert (out / "2.jsonl").read_text() == cli("tag", files[2]).stdout
    assert "0 written, 2 already finished, 1 failed" in cli("tag", *places, status=1).stderr


def test_workers_report_the_bytes_that_they_read(files, task, tmp_path, monkeypatch):
    monkeypatch.setattr(on_cluster, "_SECONDS_BETWEEN_REPORTS", -1)
    orders, reports = plan(task, find_shards(files[:1], "out"), str(tmp_path / "out")), Queue()
    with local_cluster(1, processes=False, protocol="tcp://") as near:
        address = near.scheduler_address
        outcomes = on_cluster.shards_on_cluster(task, orders, address, lambda *r: reports.put(r))
        assert next(outcomes).state == "written"
        assert reports.get(timeout=120) == (0, os.path.getsize(files[0]))
        outcomes.close()


def test_a_shard_that_kills_its_workers_fails_alone(files, task, tmp_path):
    def die_on_the_first_shard():
        def watch(event, arguments):
            if event == "open" and arguments[0] == files[0]:
                os._exit(1)

        sys.addaudithook(watch)

    orders = plan(task, find_shards(files, "out"), str(tmp_path / "out"))
    with (
        dask.config.set({"distributed.scheduler.allowed-failures": 0}),
        local_cluster(1, threads_per_worker=1) as fragile,
        Client(fragile, set_as_default=False) as client,
    ):
        client.register_worker_callbacks(die_on_the_first_shard)
        address = fragile.scheduler_address
        outcomes = sorted(on_cluster.shards_on_cluster(task, orders, address, lambda *_: None))
    assert [outcome.error != "" for outcome in outcomes] == [True, False, False]
    assert "killed several workers" in outcomes[0].error


def test_a_long_lexicon_reaches_the_workers(cli, cluster, files, tmp_path):
    entries = "".join(f"збор{n}\tлема{n}\n" for n in range(5000))
    (tmp_path / "own.tsv").write_text(f"{entries}книгите\tкнигичка\n")
    options = ["--lexicon", tmp_path / "own.tsv", "--scheduler", cluster.scheduler_address]
    assert '"книгичка"' in cli("lemmatize", files[0], *options).stdout

"""Signals. Each command is given work that it cannot finish, so no test measures time."""

import os
import random
import signal
import socket
import subprocess
import sys
import time
from contextlib import contextmanager, suppress

import psutil
import pytest

SIGNALS = [signal.SIGINT, signal.SIGTERM, signal.SIGHUP]
each_signal = pytest.mark.parametrize("number", SIGNALS, ids=lambda number: number.name)

# Only a test that fails waits this long.
PATIENCE = 240
TEXT = "Мачките спијат на покривот.\n".encode() * 20_000


def wait_for(condition):
    end = time.monotonic() + PATIENCE
    while not (result := condition()):
        assert time.monotonic() < end
        time.sleep(0.005)
    return result


def has_ended(process):
    try:
        return process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


class Command:
    """It runs in a folder of its own, which is also where its temporary files go."""

    def __init__(self, process, folder):
        self.process, self.folder, self.workers = process, folder, []

    def feed(self, data=TEXT):
        """More than a pipe holds, so the command is reading when this returns. No end follows."""
        self.process.stdin.write(data)
        self.process.stdin.flush()

    def freeze_workers(self, count):
        """A frozen worker never finishes, so a command that waits for it never ends."""

        def started():
            assert self.process.poll() is None, self.process.stderr.read().decode()
            children = psutil.Process(self.process.pid).children()
            return children if len(children) >= count else None

        self.workers = wait_for(started)
        for worker in self.workers:
            worker.suspend()

    def stop(self, number, group=False, status=None):
        (os.killpg if group else os.kill)(self.process.pid, number)
        usual = 130 if number == signal.SIGINT else -number
        assert self.process.wait(PATIENCE) == (usual if status is None else status)
        wait_for(lambda: all(map(has_ended, self.workers)))
        assert self.process.stderr.read().decode().strip() == ""
        assert list(self.folder.iterdir()) == []


@pytest.fixture
def start(root, tmp_path):
    folder = tmp_path / "work"
    folder.mkdir()

    @contextmanager
    def running(*args, under=()):
        with subprocess.Popen(
            [*under, sys.executable, root / "cli.py", *map(str, args)],
            stdin=subprocess.PIPE,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.PIPE,
            cwd=folder,
            env={**os.environ, "TMPDIR": str(folder)},
            process_group=0,
        ) as process:
            try:
                yield Command(process, folder)
            finally:
                with suppress(ProcessLookupError):
                    os.killpg(process.pid, signal.SIGKILL)

    return running


def made_up_words(count):
    chance = random.Random(1)
    return ["".join(chance.choices("бвгдклмнпрстаеиоу", k=7)) for _ in range(count)]


def conllu(words):
    lines = (
        f"{n % 10 + 1}\t{word}та\t{word}\tNOUN\tNcfsny\t_\t_\t_\t_\t_\n" + "\n" * (n % 10 == 9)
        for n, word in enumerate(words)
    )
    return "".join(lines)


@each_signal
@pytest.mark.parametrize(
    "args",
    [
        "lemmatize -o out.txt",
        "learn /dev/stdin -o model",
        "train /dev/stdin -o model",
        "evaluate /dev/stdin -o out.txt",
        "export hunspell --vocabulary /dev/stdin -o dictionary",
    ],
    ids=lambda args: args.split()[0],
)
def test_a_command_that_is_reading(start, args, number):
    with start(*args.split()) as command:
        takes_text = args.startswith(("lemmatize", "export"))
        command.feed(TEXT if takes_text else conllu(made_up_words(3000)).encode())
        command.stop(number)


def test_an_export_that_is_writing(start):
    with start("export", "hunspell", "-o", "dictionary") as command:
        wait_for(lambda: list(command.folder.glob(".dictionary*/*")))
        command.stop(signal.SIGTERM)


@each_signal
@pytest.mark.parametrize("group", [False, True], ids=["alone", "with its workers"])
def test_jobs(start, number, group):
    with start("tag", "--jobs", 2, "-o", "out.conllu") as command:
        command.feed(TEXT[: len(TEXT) // 2])
        assert list(command.folder.iterdir()), "the draft is there"
        if group:
            command.workers = wait_for(psutil.Process(command.process.pid).children)
        else:
            command.freeze_workers(2)
        command.stop(number, group)


def test_workers_end_with_a_command_that_is_killed(start):
    with start("tag", "--jobs", 2) as command:
        command.feed()
        command.workers = wait_for(psutil.Process(command.process.pid).children)
        command.stop(signal.SIGKILL)


@each_signal
def test_cross_validation(start, tmp_path, number):
    lexicon = tmp_path / "words.tsv"
    lexicon.write_text("".join(f"{w}та\t{w}\tNcfsny\n" for w in made_up_words(3000)), "utf-8")
    with start("cv", lexicon, "--folds", 1000, "--jobs", 2, "-o", "out.txt") as command:
        command.freeze_workers(2)
        command.stop(number)


@each_signal
def test_the_vote_and_its_aligner(start, tmp_path, number):
    text = tmp_path / "text.conllu"
    text.write_text(conllu(made_up_words(5000)), "utf-8")
    with start("vote", text, "--with", f"bg={text}", "-o", "out.conllu") as command:
        parent = psutil.Process(command.process.pid)
        wait_for(lambda: any("eflomal" in child.name() for child in parent.children()))
        command.freeze_workers(1)
        command.stop(number)


@each_signal
def test_a_cluster_that_has_no_workers(start, number):
    from distributed import LocalCluster

    unseen = {"dashboard_address": None, "scheduler_kwargs": {"dashboard_address": "127.0.0.1:0"}}
    with (
        LocalCluster(n_workers=0, host="127.0.0.1", **unseen) as cluster,
        start("tag", "--scheduler", cluster.scheduler_address, "-o", "out.conllu") as command,
    ):
        assert b"waiting for a worker" in command.process.stderr.readline()
        command.feed()
        wait_for(lambda: cluster.scheduler.tasks)
        command.stop(number)
        wait_for(lambda: not cluster.scheduler.tasks)


def test_a_scheduler_that_does_not_answer(start):
    with socket.create_server(("127.0.0.1", 0)) as mute:
        mute.settimeout(PATIENCE)
        address = f"tcp://127.0.0.1:{mute.getsockname()[1]}"
        with start("tag", "--scheduler", address, "-o", "out.conllu") as command, mute.accept()[0]:
            command.stop(signal.SIGTERM)


@each_signal
def test_the_server(start, number):
    import httpx

    with start("serve", "--port", 0) as command, httpx.Client(trust_env=False) as http:
        url = command.process.stderr.readline().decode().split()[-1]
        assert http.get(f"{url}api/health", timeout=PATIENCE).is_success
        command.stop(number, status=0 if number == signal.SIGINT else None)


def test_the_server_with_a_request_that_stalls(start):
    with start("serve", "--port", 0) as command:
        port = int(command.process.stderr.readline().rstrip(b"/\n").rpartition(b":")[2])
        with socket.create_connection(("127.0.0.1", port)) as client:
            client.sendall(
                b"POST /api/tag HTTP/1.1\r\nHost: 127.0.0.1\r\n"
                b"Content-Length: 50\r\nExpect: 100-continue\r\n\r\n"
            )
            assert b"100" in client.recv(100)
            command.stop(signal.SIGTERM)


def test_nohup_is_respected(start):
    with start("lemmatize", "--jobs", 2, "-o", "out.txt", under=["nohup"]) as command:
        command.feed()
        os.killpg(command.process.pid, signal.SIGHUP)
        command.process.stdin.close()
        assert command.process.wait(PATIENCE) == 0
        assert (command.folder / "out.txt").read_bytes().count(b"\n") == TEXT.count(b"\n")

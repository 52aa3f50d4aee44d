"""Shards on a local Dask cluster, with a worker killed and the client killed and restarted."""

import argparse
import json
import logging
import os
import random
import re
import signal
import subprocess
import sys
import time
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple

import psutil
from distributed import Client, LocalCluster

from benchmarks.markdown import print_table

ROOT = Path(__file__).parent.parent
WORKERS = 2
LINES_IN_A_RECORD = 10
CORPUS_BYTES = 37e9
TOLERANCE = 0.1  # of a worker's memory in the first quarter of the run, which fills the caches

# The real command, which also names on standard error each shard that it opens.
WATCHED_COMMAND = """
import sys
def watch(event, arguments):
    if event == "open" and "shard-" in str(arguments[0]):
        print("opened", arguments[0], file=sys.stderr)
sys.addaudithook(watch)
from morph.cli.app import main
main()
"""


class Result(NamedTuple):
    size: int  # bytes of all shards
    different: list[str]  # outputs that are missing, extra, or not those of the serial run
    workers_seen: int
    client_statuses: list[int]
    skipped: int  # by the restarted client
    opened_by_client: int
    opened_by_serial_run: int  # which shows that an opening would be noticed
    early_memory: int  # bytes, of the largest worker
    late_memory: int
    client_memory: int
    worker_seconds: float  # of CPU
    client_seconds: float
    wall_seconds: float

    def faults(self, count: int) -> list[str]:
        checks = {
            f"outputs differ: {self.different}": not self.different,
            "no worker was killed and replaced": self.workers_seen > WORKERS,
            "the client was not killed, or then failed": self.client_statuses == [-9, 0],
            "finished shards were done again": self.skipped >= count // 2,
            "the client opened a shard": not self.opened_by_client,
            "the opening of shards goes unnoticed": self.opened_by_serial_run >= count,
        }
        return [fault for fault, holds in checks.items() if not holds]


def write_shards(lines: Sequence[str], folder: Path, count: int, size: int) -> list[Path]:
    """JSON Lines of about `size` bytes in all, whose texts are the lines in a seeded shuffle."""
    folder.mkdir()
    chance, paths = random.Random(0), []
    for number in range(count):
        paths.append(folder / f"shard-{number:03}.jsonl")
        with paths[-1].open("wb") as file:
            while (place := file.tell()) < size / count:
                text = "\n".join(chance.choices(lines, k=LINES_IN_A_RECORD))
                record = {"id": f"{number}-{place}", "text": text}
                file.write(json.dumps(record, ensure_ascii=False).encode() + b"\n")
    return paths


def start(*arguments: str | Path, **streams: Any) -> "subprocess.Popen[bytes]":
    command = [sys.executable, "-c", WATCHED_COMMAND, "lemmatize", *arguments]
    return subprocess.Popen(command, cwd=ROOT, **streams)


def plant_failures(scratch: Path, count: int) -> None:
    """In a worker that is about to put an output in place: die, or kill the client.

    Each happens once, when a quarter and when half of the outputs are finished.
    """

    def is_first(name: str) -> bool:
        with suppress(FileExistsError):
            (scratch / name).touch(exist_ok=False)
            return True
        return False

    def strike(event: str, arguments: tuple[object, ...]) -> None:
        if event == "os.rename" and "shard-" in str(arguments[1]):
            finished = len(list(scratch.glob("out/.morph/receipts/*")))
            if finished >= count // 4 and is_first("worker killed"):
                os.kill(os.getpid(), signal.SIGKILL)
            if finished > count // 2 and is_first("client killed"):
                os.kill(int((scratch / "client").read_text()), signal.SIGKILL)

    sys.addaudithook(strike)


@dataclass
class Usage:
    """Of a group of processes, sampled while they run."""

    seconds: dict[int, float] = field(default_factory=dict)
    peaks: list[int] = field(default_factory=lambda: [0, 0])  # early and late

    def sample(self, pid: int | None, is_late: bool) -> None:
        with suppress(psutil.Error):
            if pid:
                process = psutil.Process(pid)
                self.seconds[pid] = sum(process.cpu_times()[:2])
                self.peaks[is_late] = max(self.peaks[is_late], process.memory_info().rss)


def measure(lines: Sequence[str], scratch: Path, count: int, size: int, format: str) -> Result:
    shards, out = write_shards(lines, scratch / "in", count, size), scratch / "out"
    workers, clients, statuses = Usage(), Usage(), []
    log = scratch / "log"
    cluster: Any = LocalCluster(  # type: ignore[no-untyped-call]
        n_workers=WORKERS,
        threads_per_worker=1,
        host="127.0.0.1",
        dashboard_address=None,
        scheduler_kwargs={"dashboard_address": "127.0.0.1:0"},
        silence_logs=logging.CRITICAL,
    )
    with cluster, log.open("wb") as errors:
        with Client(cluster, set_as_default=False) as planter:  # type: ignore[no-untyped-call]
            planter.register_worker_callbacks(lambda: plant_failures(scratch, count))
        options = "--format", format, "--output-dir", out, "--scheduler", cluster.scheduler_address
        began = time.perf_counter()
        for _ in range(2):
            with start(*shards, *options, stderr=errors) as client:
                (scratch / "client").write_text(str(client.pid))
                while client.poll() is None:
                    is_late = (scratch / "worker killed").exists()
                    clients.sample(client.pid, is_late)
                    for nanny in cluster.workers.values():
                        workers.sample(nanny.pid, is_late)
                    time.sleep(0.1)
            statuses.append(client.returncode)
        wall_seconds = time.perf_counter() - began
    told = log.read_text()
    skipped = re.search(r"(\d+) already finished", told)
    different, opened = compare_with_serial_run(shards, out, format)
    return Result(
        sum(shard.stat().st_size for shard in shards),
        different,
        len(workers.seconds),
        statuses,
        int(skipped[1]) if skipped else 0,
        told.count("opened "),
        opened,
        workers.peaks[False],
        workers.peaks[True],
        max(clients.peaks),
        sum(workers.seconds.values()),
        sum(clients.seconds.values()),
        wall_seconds,
    )


def compare_with_serial_run(shards: list[Path], out: Path, format: str) -> tuple[list[str], int]:
    """The outputs that differ from one process's single stream, and how many shards that opened."""
    outputs = [out / f"{shard.stem}.{'txt' if format == 'text' else format}" for shard in shards]
    files = {*out.glob("[!.]*"), *out.glob(".morph/drafts/*")}
    different = sorted(path.name for path in files ^ set(outputs))
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with start(*shards, "--format", format, **pipes) as serial:
        assert serial.stdout
        assert serial.stderr
        for output in filter(Path.exists, outputs):
            is_same = True
            with output.open("rb") as file:
                while piece := file.read(1 << 20):
                    is_same &= piece == serial.stdout.read(len(piece))
            different += [output.name] * (not is_same)
        different += ["the serial run has more"] * bool(serial.stdout.read(1))
        serial.stdout.close()
        return different, serial.stderr.read().count(b"opened ")


def rate_on_new_text(lines: Sequence[str], scratch: Path, format: str) -> float:
    """Bytes in a second of CPU, start-up included, for a process that sees each line only once."""
    path = scratch / "once.jsonl"
    with path.open("w", encoding="utf-8") as file:
        for first in range(0, len(lines), LINES_IN_A_RECORD):
            text = "\n".join(lines[first : first + LINES_IN_A_RECORD])
            print(json.dumps({"text": text}, ensure_ascii=False), file=file)
    before = sum(os.times()[2:4])
    if start(path, "--format", format, stdout=subprocess.DEVNULL).wait():
        sys.exit("the command failed")
    return path.stat().st_size / (sum(os.times()[2:4]) - before)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--megabytes", type=float, default=1000, help="of all shards together")
    parser.add_argument("--shards", type=int, default=40)
    parser.add_argument("--format", choices=["jsonl", "text"], default="jsonl", help="to write")
    options = parser.parse_args()
    text = (options.data / "text" / "wikipedia.txt").read_text("utf-8")
    lines = [line for line in text.splitlines() if line.strip()]
    with TemporaryDirectory() as name:
        scratch, size = Path(name), int(options.megabytes * 1e6)
        new_rate = rate_on_new_text(lines, scratch, options.format)
        result = measure(lines, scratch, options.shards, size, options.format)
        written = sum(path.stat().st_size for path in scratch.glob("out/shard-*"))
    rate = result.size / result.worker_seconds
    rows = {
        "MB read, and written": f"{result.size / 1e6:,.0f}, {written / 1e6:,.0f}",
        "outputs that differ from a serial run's": f"{len(result.different)}",
        "shards that the restarted client skipped": f"{result.skipped}",
        "shards that the clients opened": f"{result.opened_by_client}",
        "a worker's peak MB: first quarter, and after": (
            f"{result.early_memory / 1e6:.0f}, {result.late_memory / 1e6:.0f}"
        ),
        "the client's peak MB": f"{result.client_memory / 1e6:.0f}",
        "CPU seconds: workers, and clients": (
            f"{result.worker_seconds:.1f}, {result.client_seconds:.1f}"
        ),
        "seconds by the clock": f"{result.wall_seconds:.0f}",
        "MB a second for each core": f"{rate / 1e6:.1f}",
        "core-hours for 37 GB": f"{CORPUS_BYTES / rate / 3600:.2f}",
        "MB a second on text seen once": f"{new_rate / 1e6:.1f}",
        "core-hours for 37 GB at that rate": f"{CORPUS_BYTES / new_rate / 3600:.2f}",
    }
    print_table(f"{options.shards} shards on {WORKERS} workers", ["", "measured"], rows.items())
    faults = result.faults(options.shards)
    faults += ["memory grew"] * (result.late_memory > result.early_memory * (1 + TOLERANCE))
    if faults:
        sys.exit("; ".join(faults))


if __name__ == "__main__":
    main()

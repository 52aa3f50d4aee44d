"""Errors, latency and memory of `morph serve` under 16 clients on loopback."""

import argparse
import json
import random
import statistics
import subprocess
import sys
import time
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager
from functools import partial
from http.client import HTTPConnection, HTTPException
from pathlib import Path
from typing import NamedTuple

import psutil

from benchmarks.markdown import print_table

CLIENTS = 16
ROUNDS = 5
TOLERANCE = 0.02  # of the memory after the first round, which fills the caches
COLUMNS = "round", "requests", "errors", "a second", "median ms", "99% ms", "CPU ms each", "MB"

# Route, body, and the key that the answer must have.
Call = tuple[str, bytes, str]


class Server(NamedTuple):
    process: "subprocess.Popen[str]"
    url: str


@contextmanager
def running(*options: str | Path) -> Iterator[Server]:
    """The real command, on a free port."""
    script = Path(__file__).parent.parent / "cli.py"
    command = [sys.executable, script, "serve", "--port", "0", *options]
    with (
        subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as process,
        ThreadPoolExecutor(1) as reader,
    ):
        assert process.stderr
        try:
            line = process.stderr.readline()
            log = reader.submit(process.stderr.read)  # a full pipe would block the server
            if not line.startswith("Serving on"):
                raise RuntimeError(line + log.result(60))
            yield Server(process, line.split()[-1].rstrip("/"))
        finally:
            process.kill()
    if "Traceback" in log.result():
        raise RuntimeError(log.result())


def calls(lines: Sequence[str], count: int) -> list[Call]:
    """Of ten requests, four lemmatize a line, three tag one, and three ask about a word."""
    chance, made = random.Random(0), []
    for number in range(count):
        text = lines[number % len(lines)]
        word = chance.choice(text.split())
        route, body, key = chance.choice(
            [("lemmatize", {"text": text}, "tokens")] * 4
            + [("tag", {"text": text}, "tokens")] * 3
            + [
                ("analyse", {"word": word}, "readings"),
                ("synthesise", {"lemma": word, "msd": "Ncmpny"}, "forms"),
                ("paradigm", {"lemma": word}, "forms"),
            ]
        )
        made.append((f"/api/{route}", json.dumps(body, ensure_ascii=False).encode(), key))
    return made


def client(url: str, share: Sequence[Call]) -> list[float]:
    """The seconds that each good answer took, over one connection."""
    waits = []
    with closing(HTTPConnection(url.removeprefix("http://"), timeout=60)) as connection:
        for route, body, key in share:
            start = time.perf_counter()
            try:
                connection.request("POST", route, body)
                response = connection.getresponse()
                if key in json.load(response) and response.status == 200:
                    waits.append(time.perf_counter() - start)
            except (OSError, HTTPException, ValueError):
                connection.close()
    return waits


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--requests", type=int, default=20_000, help="in each round")
    options = parser.parse_args()
    text = (options.data / "text" / "wikipedia.txt").read_text("utf-8")
    work = calls([line for line in text.splitlines() if line.strip()], options.requests)
    errors, memory, rows = 0, [], []
    with running() as server, ThreadPoolExecutor(CLIENTS) as pool:
        process = psutil.Process(server.process.pid)
        print(f"{CLIENTS} clients; {process.memory_info().rss / 1e6:.1f} MB at start")
        for number in range(1, ROUNDS + 1):
            random.Random(number).shuffle(work)
            start, cpu = time.perf_counter(), sum(process.cpu_times()[:2])
            shares = [work[n::CLIENTS] for n in range(CLIENTS)]
            waits = [w for share in pool.map(partial(client, server.url), shares) for w in share]
            seconds, cpu = time.perf_counter() - start, sum(process.cpu_times()[:2]) - cpu
            errors += len(work) - len(waits)
            memory.append(process.memory_info().rss / 1e6)
            percentiles = statistics.quantiles(waits, n=100)
            rows.append(
                [
                    str(number),
                    f"{len(work):,}",
                    str(len(work) - len(waits)),
                    f"{len(work) / seconds:,.0f}",
                    f"{1000 * percentiles[49]:.0f}",
                    f"{1000 * percentiles[98]:.0f}",
                    f"{1000 * cpu / len(work):.2f}",
                    f"{memory[-1]:.1f}",
                ]
            )
    print_table("Under load", COLUMNS, rows)
    if errors or memory[-1] > memory[0] * (1 + TOLERANCE):
        sys.exit("requests failed, or memory grew after the first round")


if __name__ == "__main__":
    main()

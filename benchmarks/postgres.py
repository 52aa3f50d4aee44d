"""A private PostgreSQL server, for the tests and the matching benchmark.

PostgreSQL reads dictionaries only from its own tree, which it finds from the place of its program.
So the server runs from a private copy, and the system's tree stays untouched.
"""

import os
import pwd
import shutil
import subprocess
import tempfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

# Runs SQL in a new connection, and gives the rows as lines.
Database = Callable[[str], list[str]]


class Server:
    def __init__(self, home: Path) -> None:
        self._home = home
        self._system = max(Path("/usr/lib/postgresql").glob("*/bin/postgres")).parent
        self._programs = home / self._system.relative_to("/usr")
        self._share = home / "share" / "postgresql" / self._system.parent.name
        # The server refuses to run as root.
        self._account = pwd.getpwnam("nobody") if os.geteuid() == 0 else None

    def start(self) -> None:
        self._programs.mkdir(parents=True)
        shutil.copy(self._system / "postgres", self._programs)
        (self._programs.parent / "lib").symlink_to(self._system.parent / "lib")
        shared = "/usr" / self._share.relative_to(self._home)
        shutil.copytree(shared, self._share, ignore_dangling_symlinks=True)
        if self._account:
            os.chown(self._home, self._account.pw_uid, self._account.pw_gid)
        self._run("initdb", "--no-sync", "-Utester", "-Atrust", "-EUTF8")
        options = f"-k {self._home} -c listen_addresses= -c fsync=off"
        program = str(self._programs / "postgres")
        self._run("pg_ctl", "start", "-w", "-l", "log", "-p", program, "-o", options)

    def stop(self) -> None:
        self._run("pg_ctl", "stop", "-m", "immediate")

    def database(self, export: Path | None = None) -> Database:
        """A new database, set up with the exported dictionary if there is one."""
        name = f"d{os.urandom(4).hex()}"
        self._run("createdb", name)

        def sql(text: str) -> list[str]:
            return self._run("psql", "-XAtq", "-vON_ERROR_STOP=1", name, stdin=text).splitlines()

        if export:
            for file in [*export.glob("*.dict"), export / "mk.affix"]:
                Path(shutil.copy(file, self._share / "tsearch_data")).chmod(0o644)
            sql((export / "setup.sql").read_text())
        return sql

    def _run(self, program: str, *arguments: str, stdin: str = "") -> str:
        home, account = str(self._home), self._account
        done = subprocess.run(
            [self._system / program, *arguments],
            input=stdin,
            capture_output=True,
            encoding="utf-8",
            timeout=300,
            env={"LC_ALL": "C.UTF-8", "PGHOST": home, "PGUSER": "tester", "PGDATA": f"{home}/data"},
            cwd=home,
            user=account.pw_uid if account else None,
            group=account.pw_gid if account else None,
            extra_groups=[] if account else None,
        )
        if done.returncode:
            raise RuntimeError(done.stderr)
        return done.stdout


@contextmanager
def running_server() -> Iterator[Server]:
    with tempfile.TemporaryDirectory(prefix="morph-pg-") as home:
        server = Server(Path(home))
        server.start()
        try:
            yield server
        finally:
            server.stop()


def literal(text: str) -> str:
    return "'" + text.replace("'", "''") + "'"

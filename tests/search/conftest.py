import os
import pwd
import shutil
import subprocess
import tempfile
from pathlib import Path

import pytest


@pytest.fixture(scope="session")
def postgres():
    """Installs an export in a new database of a private server, and gives a function to query it.

    PostgreSQL reads dictionaries only from its own tree, which it finds from the place of its
    program. So the server runs from a private copy, and the system's tree stays untouched.
    """
    system = max(Path("/usr/lib/postgresql").glob("*/bin/postgres")).parent
    home = Path(tempfile.mkdtemp(prefix="morph-pg-"))
    programs = home / system.relative_to("/usr")
    share = home / "share" / "postgresql" / system.parent.name
    programs.mkdir(parents=True)
    shutil.copy(system / "postgres", programs)
    (programs.parent / "lib").symlink_to(system.parent / "lib")
    shutil.copytree("/usr" / share.relative_to(home), share, ignore_dangling_symlinks=True)
    account = {}
    if os.geteuid() == 0:  # the server refuses to run as root
        nobody = pwd.getpwnam("nobody")
        account = {"user": nobody.pw_uid, "group": nobody.pw_gid, "extra_groups": []}
        os.chown(home, nobody.pw_uid, nobody.pw_gid)
    env = {"LC_ALL": "C.UTF-8", "PGHOST": str(home), "PGUSER": "tester", "PGDATA": f"{home}/data"}

    def run(program, *args, stdin=""):
        done = subprocess.run(
            [system / program, *args],
            input=stdin,
            capture_output=True,
            encoding="utf-8",
            timeout=120,
            **{"env": env, "cwd": home, **account},
        )
        assert done.returncode == 0, done.stderr
        return done.stdout

    def install(export):
        for name in ("mk.dict", "mk_degrees.dict", "mk.affix"):
            (share / "tsearch_data" / name).write_bytes((export / name).read_bytes())
            (share / "tsearch_data" / name).chmod(0o644)
        database = f"d{os.urandom(4).hex()}"
        run("createdb", database)

        def sql(text):
            return run("psql", "-XAtq", "-vON_ERROR_STOP=1", database, stdin=text).splitlines()

        sql((export / "setup.sql").read_text())
        return sql

    try:
        run("initdb", "--no-sync", "-Utester", "-Atrust", "-EUTF8")
        options = f"-k {home} -c listen_addresses= -c fsync=off"
        run("pg_ctl", "start", "-w", "-l", "log", "-p", programs / "postgres", "-o", options)
        try:
            yield install
        finally:
            run("pg_ctl", "stop", "-m", "immediate")
    finally:
        shutil.rmtree(home)

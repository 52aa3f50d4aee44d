import pytest

from benchmarks.lucene import Lucene
from benchmarks.postgres import running_server


@pytest.fixture(scope="session")
def postgres():
    """Makes a database, set up with an export if it is given one, and gives a function for SQL."""
    with running_server() as server:
        yield server.database


@pytest.fixture(scope="session")
def lucene(tmp_path_factory):
    return Lucene(tmp_path_factory.mktemp("lucene"))

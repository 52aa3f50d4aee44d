import io

import pytest

from morph.pipeline.parts import load_parts
from morph.pipeline.run import run
from morph.pipeline.stream import Task


@pytest.fixture
def file(tmp_path):
    def write(content, name="input"):
        path = tmp_path / name
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    return write


@pytest.fixture(scope="session")
def annotate(tmp_path_factory):
    """What `morph tag` writes, or with tags=False `morph lemmatize`, without starting a process."""
    parts = load_parts()

    def written(content, source, target=None, tags=True, **options):
        path = tmp_path_factory.mktemp("document") / "input"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        out = io.StringIO()
        run(Task(parts, source, target or source, tags, **options), [str(path)], out)
        return out.getvalue()

    return written

import pytest

from morph.pipeline.parts import load_parts


@pytest.fixture(scope="session")
def tokenizer():
    return load_parts().tokenizer

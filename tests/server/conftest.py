import shutil

import httpx
import pytest
from playwright.sync_api import expect, sync_playwright

from benchmarks.server import running


@pytest.fixture(scope="package")
def root_folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("server") / "workspace"
    folder.mkdir()
    return folder


@pytest.fixture(scope="package")
def server(root_folder):
    with running("--workspace", root_folder) as server:
        yield server


@pytest.fixture
def folder(root_folder):
    """The server's workspace, emptied."""
    shutil.rmtree(root_folder)
    root_folder.mkdir()
    return root_folder


@pytest.fixture(scope="package")
def http(server):
    with httpx.Client(base_url=server.url, timeout=60, trust_env=False) as client:
        yield client


@pytest.fixture(scope="package")
def browser():
    chromium = shutil.which("chromium") or shutil.which("chromium-browser")
    assert chromium, "these tests need Chromium on PATH: apt-get install chromium"
    expect.set_options(timeout=20_000)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium)


@pytest.fixture
def tab(browser, server):
    """Opens a tab. A script error, or a request to another host, fails the test."""
    context = browser.new_context()
    faults = []
    context.on("weberror", lambda error: faults.append(error.error))
    context.on("request", lambda r: r.url.startswith(server.url) or faults.append(r.url))

    def open_tab(fragment=""):
        page = context.new_page()
        page.goto(f"{server.url}/#{fragment}")
        return page

    yield open_tab
    context.close()
    assert faults == []


@pytest.fixture(scope="package")
def write_conllu():
    """Writes sentences given as "form/lemma/MSD form/lemma/MSD"."""

    def write(path, *sentences):
        lines = []
        for sentence in sentences:
            for number, word in enumerate(sentence.split(), 1):
                form, lemma, msd = word.split("/")
                lines.append(f"{number}\t{form}\t{lemma}\t_\t{msd}\t_\t_\t_\t_\t_")
            lines.append("")
        path.write_text("\n".join(lines) + "\n", "utf-8")

    return write


@pytest.fixture(scope="package")
def rows():
    """The columns of each word of a CoNLL-U file."""

    def read(path):
        return [line.split("\t") for line in path.read_text("utf-8").split("\n") if "\t" in line]

    return read

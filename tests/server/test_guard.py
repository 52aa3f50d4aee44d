from contextlib import closing
from http.client import HTTPConnection

import pytest

from morph.server.guard import Hosts


@pytest.mark.parametrize(
    ("host", "status"),
    [
        ("localhost:8000", 200),
        ("[::1]:8000", 200),
        ("other.test", 400),
        ("localhost.other.test", 400),
        ("other.test@localhost", 400),
        ("localhost:port", 400),
        ("192.0.2.7", 400),
    ],
)
def test_host_header(http, host, status):
    assert http.get("/api/health", headers={"host": host}).status_code == status


def test_a_public_server_answers_to_addresses_but_not_to_strange_names():
    hosts = Hosts("0.0.0.0")
    assert "192.0.2.7:8000" in hosts
    assert "other.test:8000" not in hosts


@pytest.mark.parametrize(
    "headers",
    [
        {"origin": "http://other.test"},
        {"origin": "null"},
        {"origin": "http://127.0.0.1:1"},
        {"sec-fetch-site": "cross-site"},
    ],
)
def test_another_origin_cannot_write(http, server, folder, headers):
    (folder / "a.txt").write_text("Книга.", "utf-8")
    start = {"source": "a.txt", "name": "a.conllu"}
    assert http.post("/workbench/annotation", json=start, headers=headers).status_code == 403
    assert not (folder / "a.conllu").exists()
    assert http.post("/workbench/annotation", json=start, headers={"origin": server.url}).is_success


@pytest.mark.parametrize(
    ("header", "sent"),
    [
        (("Content-Length", "4000001"), b""),
        (("Transfer-Encoding", "chunked"), b"%x\r\n%b\r\n" % (4_000_001, b" " * 4_000_001)),
    ],
    ids=["declared", "chunked"],
)
def test_a_large_body_is_refused_before_it_ends(server, header, sent):
    with closing(HTTPConnection(server.url.removeprefix("http://"), timeout=30)) as connection:
        connection.putrequest("POST", "/api/lemmatize")
        connection.putheader(*header)
        connection.endheaders(sent)
        response = connection.getresponse()
        assert response.status == 413
        assert b"4,000,000 bytes" in response.read()


def test_a_body_at_the_limit_is_read(http):
    assert http.post("/api/tag", content=b'{"text": ""}'.ljust(4_000_000)).json() == {"tokens": []}


def test_the_page_may_load_only_from_its_own_server(http):
    assert "default-src 'self'" in http.get("/").headers["content-security-policy"]

import json
from concurrent.futures import ThreadPoolExecutor

import httpx
import pytest

from benchmarks.server import running

CHILDREN = [
    {"form": "Децата", "lemma": "дете", "start": 0, "end": 6},
    {"form": "дојдоа", "lemma": "дојде", "start": 7, "end": 13},
    {"form": ".", "lemma": ".", "start": 13, "end": 14},
]


@pytest.mark.parametrize("context", [True, False])
def test_lemmatize(http, context):
    answer = http.post("/api/lemmatize", json={"text": "Децата дојдоа.", "context": context})
    assert answer.json() == {"tokens": CHILDREN}


@pytest.mark.parametrize("key", ["texts", "text", None])
def test_a_batch_gives_a_list_in_order(http, key):
    texts = ["", "Децата дојдоа."]
    answer = http.post("/api/lemmatize", json={key: texts} if key else texts)
    assert answer.json() == [{"tokens": []}, {"tokens": CHILDREN}]


def test_a_long_batch(http):
    answer = http.post("/api/lemmatize", json={"texts": ["Децата дојдоа."] * 1000})
    assert answer.json() == [{"tokens": CHILDREN}] * 1000


def test_tag_gives_the_tokens_of_the_command_line(http, cli):
    record = {"text": "😀 Кни\u00adгите се  тука.\nДојдов!"}
    tokens = http.post("/api/tag", json=record).json()["tokens"]
    assert (
        tokens
        == json.loads(cli("tag", "--from", "jsonl", stdin=json.dumps(record)).stdout)["tokens"]
    )
    assert [tokens[1][key] for key in ("lemma", "msd", "upos", "start", "end")] == [
        "книга",
        "Ncfpny",
        "NOUN",
        2,
        10,
    ]


def test_analyse_synthesise_and_paradigm(http):
    readings = http.post("/api/analyse", json={"word": "рацете"}).json()["readings"]
    assert readings == [
        {"form": "рацете", "lemma": "рака", "msd": "Ncfpny", "source": "lexicon", "score": 1.0}
    ]
    verbs = http.post("/api/analyse", json={"word": "коси", "msd": "Vmpip3s-n"}).json()["readings"]
    assert [reading["lemma"] for reading in verbs] == ["коси"]
    old_layout = {"lemma": "сладок", "msd": "Afpmp-n"}
    assert http.post("/api/synthesise", json=old_layout).json() == {"forms": ["слатки"]}
    forms = http.post("/api/paradigm", json={"lemma": "човек"}).json()["forms"]
    assert {"човекот", "луѓето"} <= {each["form"] for each in forms}


def test_json_is_read_whatever_the_content_type(http):
    headers = {"content-type": "application/x-www-form-urlencoded"}
    answer = http.post("/api/lemmatize", content='{"text": "Децата дојдоа."}', headers=headers)
    assert answer.json() == {"tokens": CHILDREN}


def test_openapi_lists_the_public_routes_alone(http):
    names = ["lemmatize", "tag", "analyse", "synthesise", "paradigm", "health"]
    assert list(http.get("/openapi.json").json()["paths"]) == [f"/api/{name}" for name in names]
    assert http.get("/api/health").json() == {"status": "ok"}
    assert [http.get(path).status_code for path in ("/docs", "/redoc")] == [404, 404]


@pytest.mark.parametrize(
    ("route", "body", "status", "cause"),
    [
        ("tag", b"", 422, "expected a JSON object"),
        ("tag", b"7", 422, "expected a JSON object"),
        ("tag", b"{}", 422, 'either "text" or "texts"'),
        ("tag", b'{"text": "a", "texts": []}', 422, 'either "text" or "texts"'),
        ("tag", b'{"text": 5}', 422, "text: Input should be a valid string"),
        ("tag", b'{"texts": ["a", null]}', 422, "texts.1"),
        ("tag", b'{"txet": "a"}', 422, "txet"),
        ("tag", b'{"text": "a"', 400, "line 1 column 12"),
        ("tag", b'{"text": "\xe4\xe0"}', 400, "UTF-8"),
        ("tag", b'{"text": "\\ud800"}', 400, "escape"),
        pytest.param("tag", b"[" * 100_000, 400, "recursion limit", id="deep"),
        ("analyse", b'{"word": " "}', 422, "word"),
        ("synthesise", b'{"lemma": "a"}', 422, "msd: Field required"),
        ("synthesise", b'{"lemma": "a", "msd": "Ncxsnn"}', 422, "position 2 (Gender)"),
    ],
)
def test_a_malformed_request_gets_the_cause(http, route, body, status, cause):
    answer = http.post(f"/api/{route}", content=body)
    assert answer.status_code == status
    assert cause in answer.json()["detail"]


def test_concurrent_clients_get_their_own_answers(http):
    def lemmas(number):
        tokens = http.post("/api/lemmatize", json={"text": f"{number} книги"}).json()["tokens"]
        return [token["lemma"] for token in tokens]

    with ThreadPoolExecutor(16) as pool:
        assert list(pool.map(lemmas, range(160))) == [[str(n), "книга"] for n in range(160)]


def test_options_and_no_workspace(tmp_path):
    (tmp_path / "own.tsv").write_text("книгите\tтефтер\n", "utf-8")
    with (
        running("--lexicon", tmp_path / "own.tsv", "--allow-host", "Lemmas.test") as server,
        httpx.Client(base_url=server.url, headers={"host": "lemmas.test"}, trust_env=False) as http,
    ):
        assert server.url.startswith("http://127.0.0.1:")
        assert (
            http.post("/api/tag", json={"text": "книгите"}).json()["tokens"][0]["lemma"] == "тефтер"
        )
        start = http.post("/workbench/annotation", json={"source": "a.txt", "name": "a.conllu"})
        for answer in (http.get("/workbench/files"), start):
            assert answer.status_code == 404
            assert "--workspace" in answer.json()["detail"]


def test_a_server_that_cannot_start_says_why(cli, server, tmp_path):
    assert "already in use" in cli("serve", "--port", server.url.split(":")[-1], status=1).stderr
    (tmp_path / "file").touch()
    assert "not a folder" in cli("serve", "--workspace", tmp_path / "file", status=2).stderr
    assert "cannot make" in cli("serve", "--workspace", tmp_path / "file/in", status=1).stderr


def test_a_missing_workspace_is_created(tmp_path):
    with running("--workspace", f"{tmp_path}/new/texts/") as server:
        (tmp_path / "new/texts/a.txt").write_text("Книга.", "utf-8")
        listed = httpx.get(f"{server.url}/workbench/files", trust_env=False, timeout=60)
    assert listed.json()["texts"] == ["a.txt"]

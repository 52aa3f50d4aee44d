import gzip
import random
import subprocess
import sys

import pytest

from morph.errors import InputError, UsageError
from morph.formats import source
from morph.formats.source import read_chunks, read_lines
from morph.limits import MAX_RECORD_SIZE

TEXT = "Ѓорѓи и ќерката\n\nсе „дома“.\n"


def text_of(path, encoding=None):
    return "".join(read_chunks(path, encoding))


@pytest.mark.parametrize("pack", [bytes, gzip.compress])
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1251"]
)
def test_encodings_and_line_ends(file, encoding, end, pack):
    assert text_of(file(pack(TEXT.replace("\n", end).encode(encoding)))) == TEXT


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16-le", "utf-16-be", "cp1251"])
@pytest.mark.parametrize("word", ["е", "да", "книга"])
def test_one_short_word(file, word, encoding):
    assert text_of(file(word.encode(encoding))) == word


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "cp1251"])
@pytest.mark.parametrize("size", [1, 3, 7])
def test_pieces_may_end_anywhere(file, monkeypatch, encoding, size):
    monkeypatch.setattr(source, "PIECE", size)
    data = (TEXT * 5).replace("\n", "\r\n").encode(encoding)
    assert text_of(file(data)) == text_of(file(gzip.compress(data))) == TEXT * 5


def test_windows_1251_after_megabytes_of_ascii(file):
    text = "plain\n" * 500_000 + TEXT
    assert text_of(file(text.encode("cp1251"))) == text


@pytest.mark.parametrize("encoding", ["iso-8859-5", "mac-cyrillic", "utf-8"])
def test_a_named_encoding_overrides_the_guess(file, encoding):
    assert text_of(file("Ѓорѓи".encode(encoding)), encoding) == "Ѓорѓи"


def test_a_named_encoding_still_reads_byte_order(file):
    assert text_of(file(TEXT.encode("utf-16-be")), "utf-16") == TEXT
    assert text_of(file(TEXT.encode("utf-8-sig")), "utf8") == TEXT


@pytest.mark.parametrize("name", ["klingon", "base64", ""])
def test_an_unknown_encoding(file, name):
    with pytest.raises(UsageError, match="unknown encoding"):
        text_of(file(TEXT), name)


def test_gzip_members_follow_each_other(file):
    data = gzip.compress(b"a\n") + gzip.compress(b"") + gzip.compress(b"b") + bytes(9)
    assert list(read_lines(file(data))) == [(1, "a"), (2, "b")]


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (random.Random(0).randbytes(5000), "binary"),
        (bytes(100), "binary"),
        (b"PK\x03\x04abc", "zip archive"),
        (gzip.compress(TEXT.encode())[:-9], "truncated"),
        (gzip.compress(TEXT.encode())[:-8] + bytes(8), "damaged"),
        (TEXT.encode() + b"\xff\n", "input:4: byte 0xff"),
        (TEXT.encode()[:3], "input:1: byte 0xd0"),
        ("café au lait, naïve".encode("latin-1"), "--encoding"),
        ("секоја книга има своја приказна и свој читател".encode("iso-8859-5"), "--encoding"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",  # gzip data holds the time
)
def test_what_cannot_be_read_is_named(file, data, message):
    with pytest.raises(InputError, match=message):
        text_of(file(data))


def test_a_missing_file_and_a_folder(tmp_path):
    with pytest.raises(InputError, match="nothing: No such file"):
        text_of(tmp_path / "nothing")
    with pytest.raises(InputError, match="folder"):
        text_of(tmp_path)


def test_an_endless_line_comes_in_pieces_but_not_as_a_line(file):
    path = file(gzip.compress(b"a\n" + b"b" * (MAX_RECORD_SIZE + 1), 1))
    sizes = list(map(len, read_chunks(path)))
    assert max(sizes) <= 1 << 18 and sum(sizes) == MAX_RECORD_SIZE + 3
    with pytest.raises(InputError, match=r"input:2: .* 16,000,000"):
        list(read_lines(path))


def test_a_pipe_is_answered_line_by_line(root):
    script = (
        "from morph.formats.source import read_lines\n"
        "for _, line in read_lines('-'): print(len(line), flush=True)"
    )
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "bufsize": 0, "cwd": root}
    with subprocess.Popen([sys.executable, "-c", script], **pipes) as child:
        for word in "е", "книга":
            child.stdin.write(f"{word}\n".encode())
            assert int(child.stdout.readline()) == len(word)


def test_the_way_to_a_lemma_imports_nothing_heavy(root):
    script = (
        "import sys, morph.formats.corpus, morph.formats.output, morph.formats.lexicon\n"
        "import morph.tagset.ud; print(*{'lxml', 'gzip', 'regex', 'rich'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", script], cwd=root).strip() == b""


@pytest.mark.parametrize("encoding", ["cp855", "iso8859-5", "koi8-r", "cp866"])
@pytest.mark.parametrize("text", ["Реките течат.", "1. Ана спие во својата соба\n" * 3])
def test_another_cyrillic_code_page_is_not_taken_for_windows_1251(file, text, encoding):
    with pytest.raises(InputError, match="--encoding"):
        text_of(file(text.encode(encoding, "ignore")))


@pytest.mark.parametrize("text", ["СДСМ, ВМРО", "„Ѓ“ – § 5…", "Фрчи џип.", "Съединённые щаты"])
def test_unusual_windows_1251_is_still_read(file, text):
    assert text_of(file(text.encode("cp1251"))) == text


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("你好，世界。", "gbk"),
        ("今天天气很好，我们去公园散步。\n" * 2000, "gbk"),
        ("今天天氣很好", "big5"),
        ("こんにちは、世界。", "shift_jis"),
        ("1. 私は毎日図書館で本を読みます。", "shift_jis"),
        ("私は本を読みます。", "euc_jp"),
        ("오늘은 날씨가 좋습니다.", "euc_kr"),
    ],
    ids=lambda value: value[:9],
)
def test_east_asian_text_is_not_taken_for_windows_1251(file, text, encoding):
    path = file(text.encode(encoding))
    with pytest.raises(InputError, match=r"Chinese, Japanese or Korean.*--encoding"):
        text_of(path)
    assert text_of(path, encoding) == text


@pytest.mark.parametrize(
    "text", ["Скопје", "куќата гори", "„Куќата“", "Дрвеницa", "It’s John’s, isn’t it"]
)
def test_windows_1251_whose_bytes_pair_up_is_still_read(file, text):
    assert text_of(file(text.encode("cp1251"))) == text

"""--unwrap, and `unwrap=` in Python."""

import json

from morph.pipeline.blocks import SIZE, paragraph_blocks
from morph.pipeline.parts import load_parts

PARAGRAPH = """Патниците долго чекаа на перонот, но возот не се
појави. Потоа ги однесоа куферите во голе-
мата чекална и купија неколку стари црно-
бели разгледници од малата продавница што
работеше до доцна во ноќта покрај влезот.
"""
TEXT = f"{PARAGRAPH}\n{PARAGRAPH}"


def test_each_paragraph_gives_one_line(cli, mk):
    flat = PARAGRAPH.replace("голе-\n", "голе").replace("-\n", "-").replace("\n", " ")
    done = cli("lemmatize", "--unwrap", stdin=TEXT)
    assert done.stdout == 2 * (" ".join(mk.lemmatize(flat)) + "\n")
    assert done.stderr == ""
    assert mk.lemmatize(PARAGRAPH, unwrap=True) == mk.lemmatize(flat)


def test_without_it_each_line_gives_a_line_and_there_is_one_hint(cli):
    done = cli("lemmatize", stdin=TEXT * 3)
    assert done.stdout.count("\n") == TEXT.count("\n") * 3
    assert done.stderr.count("--unwrap") == 1


def test_offsets_are_those_of_the_original(cli, mk):
    record = json.loads(cli("tag", "--unwrap", "--format", "jsonl", stdin=PARAGRAPH).stdout)
    assert all(record["text"][t["start"] : t["end"]] == t["form"] for t in record["tokens"])
    assert ("голе-\nмата", "голем") in [(t["form"], t["lemma"]) for t in record["tokens"]]
    tokens = [token for sentence in mk.tag(TEXT, unwrap=True) for token in sentence]
    assert all(TEXT[t.start : t.end] == t.form for t in tokens)
    terms = [(t.text, TEXT[t.start : t.end]) for t in mk.index_terms(TEXT, unwrap=True)]
    assert ("голем", "голе-\nмата") in terms


def test_a_cut_word_is_written_whole_where_a_line_is_a_token(cli):
    assert "\tголемата\tголем\t" in cli("tag", "--unwrap", stdin=TEXT).stdout
    assert (
        "\nголемата\tголем\n" in cli("lemmatize", "--unwrap", "--format", "tsv", stdin=TEXT).stdout
    )


def test_it_is_refused_for_a_corpus(cli):
    assert "running text" in cli("tag", "--unwrap", "--from", "conllu", status=2).stderr


def test_an_endless_paragraph_is_cut_at_a_sentence_end_however_it_arrives():
    text, tokenizer = PARAGRAPH * (3 * SIZE // len(PARAGRAPH)), load_parts().tokenizer
    cut = list(paragraph_blocks([text], tokenizer, "text"))
    assert len(cut) > 2
    assert all(block.startswith("Патниците") for block in cut)
    pieces = (text[at : at + 5000] for at in range(0, len(text), 5000))
    assert list(paragraph_blocks(pieces, tokenizer, "text")) == cut

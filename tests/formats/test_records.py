import io
import json

import pytest

from morph.errors import InputError
from morph.limits import MAX_RECORD_SIZE
from morph.pipeline import batches, blocks
from morph.pipeline.parts import load_parts
from morph.pipeline.run import write_results
from morph.pipeline.stream import Task


@pytest.mark.parametrize("target", ["jsonl", "text", "tsv", "conllu"])
def test_a_long_record_gives_the_same_output_in_parts(annotate, monkeypatch, target):
    texts = ["Ана спие.", " " * 150 + "Реките течат. Ана спие.\n" * 20, " " * 300, "Реки"]
    records = "".join(json.dumps({"text": text, "n": 1}) + "\n" for text in texts)
    whole = annotate(records, "jsonl", target)
    monkeypatch.setattr(batches, "LONG_RECORD", 100)
    monkeypatch.setattr(blocks, "SIZE", 64)
    assert annotate(records, "jsonl", target) == whole


def test_the_longest_record_is_annotated_a_block_at_a_time(file):
    sentence = "Реките течат. "
    text = sentence * ((MAX_RECORD_SIZE - 100) // len(sentence))
    task = Task(load_parts(), "jsonl", "jsonl", tags=True)
    first = next(task.batches(str(file(f'{{"text": "{text}"}}'))))
    out = io.StringIO()
    write_results([task(first)], out, "jsonl")
    assert 1000 < out.getvalue().count('"lemma"') < 20_000


def test_a_field_of_the_user_s_is_not_replaced_silently(annotate, caplog):
    written = annotate('{"tokens": ["Реки"], "n": 2.50, "text": "Реки"}', "jsonl")
    assert written.startswith('{"n": 2.50, "text": "Реки", "tokens": [{')
    assert caplog.text.count('"tokens" is replaced') == 1
    assert annotate(written, "jsonl") == written
    assert caplog.text.count('"tokens" is replaced') == 1
    with pytest.raises(InputError, match="would replace the text"):
        annotate('{"tokens": "Реки"}', "jsonl", field="tokens")


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        ('{"text": "Реки"}', "JSON"),
        ('[{"text": "Реки"}]', "a JSON array"),
        ("<!DOCTYPE html><p>Реки", "HTML"),
        ("<TEI><p>Реки</p></TEI>", "XML"),
        ("# text = Реки\n1\tРеки" + "\t_" * 8 + "\n", "CoNLL-U"),
        ("<doc>\n<s>\nРеки\n", "vertical text"),
        ("Реки\tрека\tNcfpnn\nи\tи\tCcs\n", "vertical text"),
        ("<div>\n<p>Реки</p>\n", "HTML"),
        ("id;text\n1;Реки\n", "a table"),
        ("1\n00:00:01,000 --> 00:00:02,000\nРеки\n", "subtitles"),
        ("WEBVTT\n\n00:01.000 --> 00:02.000\nРеки\n", "subtitles"),
        (r"{\rtf1\ansi Реки}", "RTF"),
        ("% Реки\n\\documentclass{book}", "LaTeX"),
        ("From: a\nMIME-Version: 1.0\n\nРеки", "a mail"),
        ("text\nРеки, езера\n", None),
        ("[1] Реките\tтечат. <3", None),
    ],
)
def test_other_formats_are_not_read_as_prose_silently(annotate, caplog, text, kind):
    annotate(text, "text", tags=False, stated=True)
    assert not caplog.text
    annotate(text, "text", tags=False)
    assert f"looks like {kind}," in caplog.text if kind else not caplog.text


def test_a_name_tells_of_another_format_too(cli, file):
    assert "looks like subtitles" in cli("lemmatize", file("{1}{50}Реки", "film.sub")).stderr


def test_only_options_that_the_command_has_are_advised(annotate, caplog):
    sentence = "1\tРеки" + "\t_" * 8 + "\n"
    annotate(sentence, "text", tags=False)
    assert "ends in .conllu" in caplog.text
    assert "--from" not in caplog.text
    annotate(sentence, "text", tags=False, has_options=True)
    assert "add --from conllu" in caplog.text

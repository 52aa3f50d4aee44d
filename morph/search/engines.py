"""For each search engine, the files that hold a dictionary and the configuration that uses it."""

import json
from collections.abc import Callable, Iterable, Iterator

from morph.search.dictionary import DictionaryEntry
from morph.search.hunspell import hunspell_files, ispell_files
from morph.search.one_lemma import final_lemmas

# File names, each with its content.
EngineFiles = Iterator[tuple[str, str]]

# SolrCloud keeps its configuration in ZooKeeper, which by default takes just under 1 MiB a file.
SOLR_FILE_SIZE = 1_000_000

_SOLR_FIELD_TYPE = """\
<!-- Put the dictionary files in conf/lang/ and this in the schema. -->
<fieldType name="text_mk" class="solr.TextField" positionIncrementGap="100">
  <analyzer>
    <tokenizer class="solr.StandardTokenizerFactory"/>
    <filter class="solr.LowerCaseFilterFactory"/>
    <filter class="solr.StemmerOverrideFilterFactory" dictionary="{}"/>
  </analyzer>
</fieldType>
"""

_POSTGRES_SETUP = """\
-- Copy *.dict and mk.affix to $(pg_config --sharedir)/tsearch_data first.
-- The database needs UTF-8 and a locale that can lower-case Cyrillic: C.UTF-8 does, C does not.
CREATE TEXT SEARCH DICTIONARY macedonian_lemmas (TEMPLATE = ispell, DictFile = mk, AffFile = mk);
CREATE TEXT SEARCH DICTIONARY macedonian_degrees
    (TEMPLATE = ispell, DictFile = mk_degrees, AffFile = mk);
CREATE TEXT SEARCH CONFIGURATION macedonian (COPY = simple);
ALTER TEXT SEARCH CONFIGURATION macedonian
    ALTER MAPPING FOR word, hword_part, asciiword, hword_asciipart, numword, hword_numpart
    WITH macedonian_lemmas, macedonian_degrees, simple;
-- A hyphenated word is indexed by its parts alone. No dictionary can list every compound, and a
-- query would ask for the whole word just as it was typed.
ALTER TEXT SEARCH CONFIGURATION macedonian DROP MAPPING FOR hword, asciihword, numhword;
"""


def elasticsearch(entries: Iterable[DictionaryEntry]) -> EngineFiles:
    yield "mk.txt", "".join(_overrides(entries, " => "))
    yield "settings.json", _index_settings(type="stemmer_override", rules_path="analysis/mk.txt")


def solr(entries: Iterable[DictionaryEntry]) -> EngineFiles:
    names = []
    for number, text in enumerate(_pieces(_overrides(entries, "\t"), SOLR_FILE_SIZE), 1):
        names.append(f"mk-{number:03}.txt")
        yield names[-1], text
    yield "field-type.xml", _SOLR_FIELD_TYPE.format(",".join(f"lang/{name}" for name in names))


def hunspell(entries: Iterable[DictionaryEntry]) -> EngineFiles:
    yield from zip(("mk_MK.aff", "mk_MK.dic"), hunspell_files(entries), strict=True)
    yield "settings.json", _index_settings(type="hunspell", locale="mk_MK")


def postgres(entries: Iterable[DictionaryEntry]) -> EngineFiles:
    yield from zip(("mk.affix", "mk.dict", "mk_degrees.dict"), ispell_files(entries), strict=True)
    yield "setup.sql", _POSTGRES_SETUP


ENGINES: dict[str, Callable[[Iterable[DictionaryEntry]], EngineFiles]] = {
    writer.__name__: writer for writer in (elasticsearch, solr, hunspell, postgres)
}
# These give a form one lemma, and hold each form in memory.
ONE_LEMMA = frozenset({"elasticsearch", "solr"})


def _overrides(entries: Iterable[DictionaryEntry], separator: str) -> Iterator[str]:
    best = {form: lemmas[0] for form, lemmas in entries if form != lemmas[0]}
    return (f"{form}{separator}{lemma}\n" for form, lemma in final_lemmas(best))


def _pieces(lines: Iterable[str], most_bytes: int) -> Iterator[str]:
    piece: list[str] = []
    size = 0
    for line in lines:
        length = len(line.encode())
        if size + length > most_bytes:
            yield "".join(piece)
            piece, size = [], 0
        piece.append(line)
        size += length
    yield "".join(piece)


def _index_settings(**lemma_filter: str) -> str:
    analyzer = {"type": "custom", "tokenizer": "standard", "filter": ["lowercase", "mk_lemmas"]}
    analysis = {"filter": {"mk_lemmas": lemma_filter}, "analyzer": {"macedonian": analyzer}}
    return json.dumps({"settings": {"analysis": analysis}}, indent=2) + "\n"

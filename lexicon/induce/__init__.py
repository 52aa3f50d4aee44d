"""Regenerates lexicon/lemmas/ and lexicon/frequencies.tsv from three word lists on PyPI."""

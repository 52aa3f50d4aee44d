"""The analyser proposes readings of a word; the synthesiser inflects a lemma."""

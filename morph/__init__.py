"""Morphological analysis, synthesis, tagging and lemmatization of Macedonian."""

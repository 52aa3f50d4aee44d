"""Lemmas for search engines: index terms, query lemmas and dictionary files."""

"""Taggers: each picks one reading for every word of a sentence."""

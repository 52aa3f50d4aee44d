"""Morphological analysis, synthesis, tagging and lemmatization of Macedonian.

The names below are the public interface, with those that docs/ shows from submodules. The rest may
change between releases.
"""

from morph.analyser.reading import Analysis
from morph.errors import MorphError
from morph.pipeline.annotator import Token
from morph.pipeline.morph import Morph, load

__all__ = ["Analysis", "Morph", "MorphError", "Token", "load"]

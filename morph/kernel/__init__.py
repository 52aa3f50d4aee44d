"""The kernel: the definition's answers from flat tables, in C. docs/development.md explains it."""

import os
from importlib import import_module


def is_in_use() -> bool:
    """Whether the kernel was compiled, and MORPH_PURE_PYTHON does not turn it off."""
    if os.environ.get("MORPH_PURE_PYTHON"):
        return False
    try:
        import_module("morph.kernel._kernel")
    except ImportError:
        return False
    return True

"""Compiles the kernel where there is a C compiler. Without one the package is pure Python."""

import os
import shutil
import sysconfig
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface
from packaging.tags import platform_tags
from setuptools import Distribution, Extension
from setuptools.command.build_ext import build_ext
from setuptools.errors import BaseError, CCompilerError


class CompileHook(BuildHookInterface[Any]):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        # A free-threaded Python has no stable ABI.
        if os.environ.get("MORPH_PURE_PYTHON") or sysconfig.get_config_var("Py_GIL_DISABLED"):
            return
        self._scratch = TemporaryDirectory()
        try:
            built = _compile(Path(self.root, "morph/kernel/c"), self._scratch.name)
        except (BaseError, CCompilerError, OSError) as error:
            self.app.display_warning(f"Could not compile the kernel ({error}); using Python alone.")
            return
        if version == "editable":
            target = Path(self.root, "morph/kernel", built.name)
            target.unlink(missing_ok=True)  # a running process may have it mapped
            shutil.copy(built, target)
        else:
            build_data["force_include"][str(built)] = f"morph/kernel/{built.name}"
            platform = next(tag for tag in platform_tags() if not tag.startswith(("many", "musl")))
            build_data.update(pure_python=False, tag=f"cp311-abi3-{platform}")


def _compile(sources: Path, scratch: str) -> Path:
    """setuptools knows how to drive gcc, clang and MSVC."""
    options = ["/std:c11"] if os.name == "nt" else ["-std=c11", "-O3", "-g0", "-fvisibility=hidden"]
    extension = Extension(
        "morph.kernel._kernel",
        sorted(map(str, sources.glob("*.c"))),
        extra_compile_args=options,
        py_limited_api=True,
    )
    command = build_ext(Distribution({"ext_modules": [extension]}))
    command.build_lib = command.build_temp = scratch
    command.ensure_finalized()
    command.run()
    return Path(command.get_ext_fullpath(extension.name))

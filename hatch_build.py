"""Compiles the hot loops where there is a C compiler. Without one the package is pure Python."""

import os
import shlex
import subprocess
import sysconfig
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class CompileHook(BuildHookInterface[Any]):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if os.environ.get("MORPH_PURE_PYTHON"):
            return
        self._scratch = TemporaryDirectory()
        for source in sorted(Path(self.root, "morph").rglob("*.c")):
            module = source.with_suffix(sysconfig.get_config_var("EXT_SUFFIX"))
            built = module if version == "editable" else Path(self._scratch.name, module.name)
            if not _compile(source, built):
                self.app.display_warning(f"Could not compile {source.name}; using Python instead.")
            elif version != "editable":
                build_data["force_include"][str(built)] = module.relative_to(self.root).as_posix()
                build_data.update(pure_python=False, infer_tag=True)


def _compile(source: Path, target: Path) -> bool:
    command = shlex.split(sysconfig.get_config_var("LDSHARED") or "cc -shared")
    if compiler := os.environ.get("CC"):
        command[:1] = shlex.split(compiler)
    command += ["-O2", "-fPIC", "-I", sysconfig.get_path("include"), str(source), "-o", str(target)]
    try:
        return subprocess.run(command, check=False).returncode == 0
    except OSError:
        return False

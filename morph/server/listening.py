"""Putting the application on a port."""

import logging
import os
import socket
import sys
import warnings
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from types import FrameType

import uvicorn

from morph.errors import MorphError
from morph.pipeline.morph import Morph
from morph.pipeline.parts import Parts
from morph.server.app import build_app
from morph.server.guard import Hosts
from morph.server.workbench.workspace import Workspace


class _Server(uvicorn.Server):
    def handle_exit(self, sig: int, frame: FrameType | None) -> None:
        """A request that is cut off by the shutdown is no error to report."""
        logging.getLogger("uvicorn.error").disabled = True
        super().handle_exit(sig, frame)


def serve(parts: Parts, host: str, port: int, folder: Path | None, allowed: Iterable[str]) -> None:
    """Runs until interrupted. The address is printed when connections are accepted."""
    hosts = Hosts(host, allowed)
    is_new = folder and not os.path.exists(folder)
    app = build_app(parts, hosts, Workspace(folder) if folder else None)
    Morph(parts).tag("1")  # a damaged model fails now, and no request waits for the tagger
    with _listen(host, port) as listener, suppress(KeyboardInterrupt):
        name = f"[{host}]" if ":" in host else host
        print(f"Serving on http://{name}:{listener.getsockname()[1]}/", file=sys.stderr)
        if is_new:
            print(f"Created {folder}; put the texts to annotate there", file=sys.stderr)
        if hosts.public and folder:
            print(f"Anyone who reaches this port can read and edit {folder}", file=sys.stderr)
        # The library's advice on a doubtful argument would reach the log, not the client.
        warnings.filterwarnings("ignore", category=UserWarning, module=r"morph\.server\.api")
        config = uvicorn.Config(app, log_level="warning", ws="none", timeout_graceful_shutdown=1)
        _Server(config).run([listener])


def _listen(host: str, port: int) -> socket.socket:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        listener = socket.create_server((host, port), family=family)
    except (OSError, TypeError, UnicodeError) as error:
        cause = (getattr(error, "strerror", "") or str(error)).partition(" (while")[0]
        raise MorphError(f"cannot listen on {host}:{port}: {cause}") from error
    # Connections inherit this. Without it a kept-alive client waits 40 ms for each body.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener

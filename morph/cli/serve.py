from pathlib import Path
from typing import Annotated

from typer import Option

from morph.cli import options as o
from morph.errors import UsageError, needs_extra

Host = Annotated[str, Option("--host", help="The address to listen on.")]
Port = Annotated[int, Option("--port", min=0, max=65535, help="The port; 0 takes a free one.")]
Workspace = Annotated[
    Path | None,
    Option(
        "--workspace", metavar="DIR", help="The folder of texts and annotations; made if missing."
    ),
]
Names = Annotated[
    list[str] | None,
    Option("--allow-host", metavar="NAME", help="Another name by which clients reach the server."),
]


def command(
    *,
    host: Host = "127.0.0.1",
    port: Port = 8000,
    workspace: Workspace = None,
    allowed: Names = None,
    lexicon: o.OwnWords = None,
    model: o.Model = None,
) -> None:
    """Serve the browser workbench and the JSON API."""
    from morph.pipeline.parts import load_parts

    with needs_extra("serve"):
        from morph.server.listening import serve

    if not host.strip():  # the socket would take it for every address
        raise UsageError("--host cannot be empty")
    serve(load_parts(model, lexicon), host, port, workspace, allowed or ())

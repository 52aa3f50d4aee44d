"""What every request must pass before a route sees it: its host, its origin and its body."""

import socket
from collections.abc import Iterable
from ipaddress import ip_address
from urllib.parse import urlsplit

from pydantic_core import from_json
from starlette.datastructures import Headers, MutableHeaders
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect, Request
from starlette.responses import JSONResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

MAX_REQUEST_SIZE = 4_000_000  # bytes

_RESPONSE_HEADERS = {
    "content-security-policy": "default-src 'self'; base-uri 'none'; frame-ancestors 'none'",
    "x-content-type-options": "nosniff",
    "cache-control": "no-cache",
}


class Hosts:
    """The names this server answers to. Any other may be a web page that has rebound its DNS."""

    def __init__(self, listening_on: str, allowed: Iterable[str] = ()) -> None:
        self.public = not _is_loopback(listening_on)
        own = [socket.gethostname()] if self.public else []
        self._names = {name.lower() for name in (listening_on, *allowed, *own)}

    def __contains__(self, header: str) -> bool:
        try:
            parts = urlsplit(f"//{header}")
            name, _ = parts.hostname or "", parts.port
            if parts.netloc != header or "@" in header or not name:
                return False
            return name in self._names or _is_loopback(name) or (self.public and _is_address(name))
        except ValueError:
            return False


def _is_address(name: str) -> bool:
    try:
        ip_address(name)
    except ValueError:
        return False
    return True


def _is_loopback(name: str) -> bool:
    return name == "localhost" or (_is_address(name) and ip_address(name).is_loopback)


class Guard:
    """ASGI middleware. Routes behind it get a bounded body that is well-formed JSON."""

    def __init__(self, app: ASGIApp, hosts: Hosts) -> None:
        self._app, self._hosts = app, hosts

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self._app(scope, receive, send)

        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_RESPONSE_HEADERS)
            await send(message)

        try:
            self._check_sender(scope["method"], Headers(scope=scope))
            body = await _json_body(Request(scope, receive))
        except ClientDisconnect:
            return None
        except HTTPException as refusal:
            response = JSONResponse({"detail": refusal.detail}, refusal.status_code)
            return await response(scope, receive, send_with_headers)

        unread = [{"type": "http.request", "body": body}]

        async def replay() -> Message:
            return unread.pop() if unread else await receive()

        MutableHeaders(scope=scope)["content-type"] = "application/json"  # so `curl -d` works
        return await self._app(scope, replay, send_with_headers)

    def _check_sender(self, method: str, headers: Headers) -> None:
        host = headers.get("host", "")
        if host not in self._hosts:
            cause = f"unexpected Host header {host[:80]!r}; --allow-host admits another name"
            raise HTTPException(400, cause)
        if method in ("GET", "HEAD"):
            return
        own = (f"http://{host}".lower(), f"https://{host}".lower())
        foreign = headers.get("sec-fetch-site") in ("cross-site", "same-site")
        if foreign or headers.get("origin", own[0]).lower() not in own:
            raise HTTPException(403, "requests from pages of another origin are refused")


async def _json_body(request: Request) -> bytes:
    too_large = HTTPException(413, f"the request is over the limit of {MAX_REQUEST_SIZE:,} bytes")
    if int(request.headers.get("content-length", 0)) > MAX_REQUEST_SIZE:
        raise too_large
    body = bytearray()
    async for piece in request.stream():
        body += piece
        if len(body) > MAX_REQUEST_SIZE:
            raise too_large
    try:
        # Stricter than the routes' parser: it also refuses lone surrogates and deep nesting.
        from_json(body.decode("utf-8-sig") or "null", allow_inf_nan=False, cache_strings=False)
    except ValueError as error:
        raise HTTPException(400, f"the body is not JSON in UTF-8: {error}") from error
    return bytes(body)

"""Who may use the page. Nothing reaches the application before it has passed here."""

import secrets
import socket
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from rccheck.errors import CheckError

LOOPBACK = "127.0.0.1"
POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src data:; connect-src 'self'; "
    "form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
)
_HEADERS = {
    "Content-Security-Policy": POLICY,
    "X-Content-Type-Options": "nosniff",
    # The token is in the address. With no-referrer, browsers would also blank a form's Origin.
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cache-Control": "no-store",
}


@dataclass(frozen=True)
class Door:
    """A listening socket, and the token that opens it.

    The token starts every path. A cookie would also go to this computer's other ports.
    """

    listener: socket.socket
    port: int
    token: str

    @staticmethod
    def open(port: int = 0) -> "Door":
        """Listens on this computer alone. Port 0 is any that is free."""
        try:
            listener = socket.create_server((LOOPBACK, port))
        except OSError:
            raise CheckError(
                f"Port {port} is in use, or not allowed. Give another, or leave out --port."
            ) from None
        return Door(listener, listener.getsockname()[1], secrets.token_urlsafe(18))

    @property
    def address(self) -> str:
        """The page's full address."""
        return f"http://{LOOPBACK}:{self.port}/{self.token}/"

    def objection(self, environ: WSGIEnvironment) -> str:
        """Why a request is refused, or nothing."""
        host, origin = environ.get("HTTP_HOST", ""), environ.get("HTTP_ORIGIN")
        port = "" if self.port == 80 else f":{self.port}"
        if host not in (f"{LOOPBACK}{port}", f"localhost{port}"):
            return "This page answers only under the address that rccheck printed."
        only_reads = environ["REQUEST_METHOD"] in ("GET", "HEAD")
        if origin != f"http://{host}" and (origin is not None or not only_reads):
            return "This request did not come from rccheck's own page."
        token = environ.get("PATH_INFO", "").removeprefix("/").partition("/")[0]
        if not secrets.compare_digest(token.encode(errors="replace"), self.token.encode()):
            return "Open the whole address that rccheck printed. It is new at each start."
        return ""


def guarded(application: WSGIApplication, door: Door) -> WSGIApplication:
    """The application behind the door, with the protective headers on every answer."""

    def answer(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        def start(status: str, headers: list[tuple[str, str]], exc_info: Any = None) -> Any:
            return start_response(status, list((_HEADERS | dict(headers)).items()), exc_info)

        if objection := door.objection(environ):
            start("403 Forbidden", [("Content-Type", "text/plain; charset=utf-8")])
            return [objection.encode()]
        environ["SCRIPT_NAME"] = f"/{door.token}"
        environ["PATH_INFO"] = environ["PATH_INFO"].removeprefix(f"/{door.token}")
        return application(environ, start)

    return answer

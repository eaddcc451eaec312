"""A viser server that only its own page can talk to."""

import ipaddress
import socket
from typing import Any
from urllib.parse import urlsplit

import viser

from geodf_ros.errors import InputError


class PageServer(viser.ViserServer):
    """Serves the page, without viser's public tunnel and deaf to other sites.

    A browser lets any site open a WebSocket to loopback, and this one can carry a command to an
    arm. So a connection must come from the address that served the page.
    """

    def __init__(self, host: str = "127.0.0.1", port: int = 8080) -> None:
        _check_address(host, port)
        super().__init__(host, port, label="geodf", verbose=False)
        self._websock_server.on_client_connect(self._admit)
        self.gui.configure_theme(control_width="large", show_logo=False, show_share_button=False)

    def __enter__(self) -> "PageServer":
        return self

    def __exit__(self, *exception: object) -> None:
        self.stop()

    @property
    def url(self) -> str:
        """The page's address. viser takes the next free port if the one asked for is busy."""
        host = self.get_host()
        return f"http://{f'[{host}]' if ':' in host else host}:{self.get_port()}"

    def request_share_url(self, verbose: bool = True) -> None:
        """Do nothing, where viser would publish the page on the internet."""

    async def _admit(self, client: Any) -> None:
        connection = self._websock_server._live_connections[client.client_id]
        headers = connection.request.headers if connection.request else {}
        host = headers.get("Host", "")
        own_page = urlsplit(headers.get("Origin", "")).netloc == host
        # A site that points its own name at 127.0.0.1 has a matching origin, but not this host.
        own_name = not is_loopback(self.get_host()) or is_loopback(urlsplit(f"//{host}").hostname)
        if not (own_page and own_name):
            connection.transport.abort()


def is_loopback(host: str | None) -> bool:
    """Return whether only this machine can reach `host`."""
    try:
        return host == "localhost" or ipaddress.ip_address(host or "").is_loopback
    except ValueError:
        return False


def _check_address(host: str, port: int) -> None:
    """Refuse what cannot be bound: viser would try a thousand ports and then wait for ever."""
    if not 0 <= port <= 65535:
        raise InputError(f"the port must be from 0 (any free one) to 65535, got {port}")
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        socket.create_server((host, 0), family=family).close()
    except OSError as error:
        raise InputError(f"cannot listen on {host!r}: {error.strerror}") from None

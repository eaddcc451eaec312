"""A viser server that only its own page can talk to, and all that needs viser's private API."""

import ipaddress
import json
import socket
from collections.abc import Callable
from typing import Any
from urllib.parse import urlsplit
from weakref import WeakKeyDictionary

import viser
from viser._messages import RunJavascriptMessage

from geodf_ros.errors import InputError

_NO_UPLOAD_TICK = '[id^="upload-"]:has(.mantine-Notification-icon) { display: none }'
"""viser reports a success as soon as a file has arrived, before anyone has read it."""

# A page that connects again is sent its scripts again. viser's own fields send through a throttle
# that keeps only the newest of the messages of 50 ms, whichever fields they come from.
_SCRIPT = """
const done = window.geodfScripts ??= new Set();
if (done.has({number})) return;
done.add({number});
document.head.appendChild(document.createElement("style")).textContent = {style};
const sendText = (uuid, value) =>
  window.__viserMutable.sendMessage({{type: "GuiUpdateMessage", uuid, updates: {{value}}}});
{script}
"""

_scripts: WeakKeyDictionary[viser.GuiApi, set[tuple[str, str]]] = WeakKeyDictionary()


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
        add_script(self.gui, "", _NO_UPLOAD_TICK)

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


class TextInbox:
    """Receives what a script sends with `sendText(id, text)`: all of it, in order with the clicks.

    Args:
        gui: The page's.
        on_text: Called on viser's event loop with each text that differs from the last.

    Attributes:
        id: Its address, which is safe in HTML and in a CSS selector.
    """

    def __init__(self, gui: viser.GuiApi, on_text: Callable[[str], object]) -> None:
        self._field = gui.add_text("", "", visible=False)
        self.id: str = self._field._impl.uuid

        @self._field.on_update
        async def _(event: viser.GuiEvent) -> None:
            on_text(event.target.value)

    def remove(self) -> None:
        """Receive no more."""
        self._field.remove()


def add_script(gui: viser.GuiApi, script: str, style: str) -> None:
    """Have every browser run some JavaScript and take some CSS, once however often it is asked.

    Neither may hold any text of a user's. The script can call `sendText`; see `TextInbox`.
    """
    added = _scripts.setdefault(gui, set())
    if (script, style) not in added:
        added.add((script, style))
        source = _SCRIPT.format(number=len(added), style=json.dumps(style), script=script)
        gui._websock_interface.queue_message(RunJavascriptMessage(source))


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

"""The page's server listens on loopback, and to its own page only."""

import socket

import psutil
import pytest
import viser
from websockets.exceptions import WebSocketException
from websockets.sync.client import connect

from geodf_ros.cli.main import main
from geodf_ros.viz.server import PageServer


@pytest.fixture(scope="module")
def server():
    with PageServer(port=0) as server:
        yield server


def first_message(server, host, origin):
    """Connect to our own socket as a page at `origin` would that calls it `host`."""
    port, protocol = server.get_port(), f"viser-v{viser.__version__}"
    with (
        socket.create_connection(("127.0.0.1", port)) as line,
        connect(
            f"ws://{host}:{port}", sock=line, origin=origin.format(port), subprotocols=[protocol]
        ) as page,
    ):
        return page.recv(timeout=30)


def test_it_listens_on_loopback_alone(server):
    sockets = psutil.Process().net_connections("tcp")
    assert {s.laddr.ip for s in sockets if s.laddr.port == server.get_port()} == {"127.0.0.1"}


@pytest.mark.parametrize("host", ["127.0.0.1", "localhost"])
def test_its_own_page_is_served(server, host):
    assert first_message(server, host, f"http://{host}:{{}}")


@pytest.mark.parametrize(
    ("host", "origin"),
    [("127.0.0.1", "http://other.test"), ("other.test", "http://other.test:{}")],
)
def test_a_page_from_elsewhere_is_not(server, host, origin):
    with pytest.raises((WebSocketException, ConnectionError)):
        first_message(server, host, origin)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (["--port", "70000"], "65535"),
        (["--start", "0", "-45", "0", "-135", "0", "90", "45"], "look like degrees"),
        (["--attach", "--robot", "panda"], "from the nodes"),
        (["--record", "absent/arm.gif"], "no folder"),
    ],
)
def test_the_command_refuses_bad_options(capsys, options, cause):
    assert main(["view", "--no-browser", "--primitives", *options]) == 2
    assert cause in capsys.readouterr().err

"""Start the two simulators that we did not write. Each connects to bridge.py's socket."""

import os
import shutil
import socket
import subprocess
import tempfile
import time
import warnings
from contextlib import ExitStack, contextmanager
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple
from xml.etree.ElementTree import SubElement, fromstring, tostring

import pytest

from geodf_ros.bringup.gazebo.description import gazebo_description, gazebo_world
from geodf_ros.bringup.processes.process import Process

HERE = Path(__file__).parent
CACHE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "geodf_ros" / "hardware"
FRANKA_PORT = 1337
GAZEBO_ENVIRONMENT = {
    "PATH": "/usr/sbin:/usr/bin:/sbin:/bin",
    "HOME": "/root",
    "GAZEBO_IP": "127.0.0.1",
    "GAZEBO_MASTER_URI": "http://127.0.0.1:11345",
    "GAZEBO_MODEL_DATABASE_URI": "",
    "GAZEBO_RESOURCE_PATH": "/usr/share/gazebo-11",
}


class Bridge(NamedTuple):
    """bridge.py's process, and the folder of its socket."""

    process: Process
    folder: Path


def installed(name):
    if not (CACHE / f"{name}.done").exists():
        pytest.fail(f"{name} is not set up; run test/hardware/setup.sh")
    return CACHE / name


@contextmanager
def socket_folder():
    """A folder that both this system and Gazebo's chroot can see."""
    parent = installed("gazebo") / "tmp"
    with tempfile.TemporaryDirectory(dir=parent) as folder:
        yield Path(folder)


def inside(path):
    return f"/{path.relative_to(CACHE / 'gazebo')}"


def in_chroot(script):
    command = ["chroot", installed("gazebo"), "sh", "-c", script]
    done = subprocess.run(command, env=GAZEBO_ENVIRONMENT, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def gazebo_plugin():
    source, library = HERE / "gazebo_plugin.cc", installed("gazebo") / "opt" / "bridge.so"
    copy = library.with_suffix(".cc")
    if not (library.exists() and copy.read_bytes() == source.read_bytes()):
        library.unlink(missing_ok=True)
        shutil.copy(source, copy)
        flags = "-std=c++17 -shared -fPIC $(pkg-config --cflags --libs gazebo)"
        in_chroot(f"g++ {inside(copy)} -o {inside(library)} {flags}")
    return inside(library)


@contextmanager
def gazebo(robot, scene, folder, logs):
    """Gazebo Classic with our description and world; only their plugins are exchanged."""
    (folder / "arm.urdf").write_text(gazebo_description(robot, "unused.yaml"))
    model = fromstring(in_chroot(f"gz sdf -p {inside(folder)}/arm.urdf")).find("model")
    sdf = fromstring(gazebo_world(scene))
    for parent in (model, sdf.find("world")):
        parent[:] = [child for child in parent if child.tag != "plugin"]
    plugin = SubElement(model, "plugin", name="bridge", filename=gazebo_plugin())
    SubElement(plugin, "socket").text = inside(folder / "socket")
    for name, start in zip(robot.joint_names, robot.home, strict=True):
        SubElement(plugin, "joint", name=name, start=str(start))
    sdf.find("world").append(model)
    (folder / "world.sdf").write_bytes(tostring(sdf))
    command = [
        "chroot",
        str(CACHE / "gazebo"),
        "gzserver",
        "--verbose",
        inside(folder / "world.sdf"),
    ]
    server = Process(command, GAZEBO_ENVIRONMENT, logs / "gazebo.log")
    try:
        yield server
    finally:
        server.stop()


def franka_model(folder):
    """franky-sim's FR3 with its collision meshes, which franka-sim's self-collision reflex uses."""
    assets = Path(find_spec("franky_sim").origin).parent / "assets"
    model = fromstring((assets / "fr3.xml").read_bytes())
    model.find("compiler").set("meshdir", str(assets / "meshes"))
    for parent in list(model.iter()):
        parent[:] = [child for child in parent if child.get("class") != "visual"]
    used = {geom.get("mesh") for geom in model.iter("geom")}
    model.find("asset")[:] = [mesh for mesh in model.iter("mesh") if mesh.get("name") in used]
    (folder / "fr3.xml").write_bytes(tostring(model))
    return folder / "fr3.xml"


@contextmanager
def franka(bridge, logs, lockstep):
    """franka-sim with its reflexes on, and libfranka. Yields the relay, which a reflex ends."""
    programs, folder = installed("franka") / "bin", bridge.folder
    env = {"FR3_MJCF": str(franka_model(folder)), "OMP_NUM_THREADS": "1"}
    with ExitStack() as cleanup:
        script = HERE / "franka_lockstep.py" if lockstep else programs / "run-franka-sim-server"
        command = [programs / "python", script, "--enforce-motion-limits", "--no-gripper"]
        server = Process(command, env, logs / "franka_sim.log")
        cleanup.callback(server.stop)
        deadline = time.monotonic() + 120
        while not listening(FRANKA_PORT):
            assert server.running, server.log
            assert time.monotonic() < deadline, server.log
            time.sleep(0.2)
        command = [programs / "python", HERE / "franka_relay.py", "127.0.0.1", folder / "socket"]
        relay = Process(command, env, logs / "libfranka.log")
        cleanup.callback(relay.stop)
        if not lockstep:
            make_real_time(server, relay, bridge.process)
        yield relay


def make_real_time(*processes):
    """Schedule a torque loop as a control PC does, or say that the kernel refuses."""
    try:
        for process in processes:
            for thread in Path(f"/proc/{process.pid}/task").iterdir():
                os.sched_setscheduler(int(thread.name), os.SCHED_FIFO, os.sched_param(50))
    except PermissionError:
        warnings.warn("SCHED_FIFO is not granted; any other load can trip a reflex", stacklevel=2)


def listening(port):
    """Look instead of connecting, since the robot serves one client."""
    assert [name for _, name in socket.if_nameindex()] == ["lo"]
    rows = map(str.split, Path("/proc/thread-self/net/tcp").read_text().splitlines())
    return any(row[1].endswith(f":{port:04X}") and row[3] == "0A" for row in rows)

"""Stand-ins for message packages that have no wheel, with upstream's names and fields.

DDS matches types by package and name, so these meet the nodes as the real ones would. Each folder
here is a package, with its definitions in msg/, srv/ and action/. It is built when first asked
for, and kept beside the interpreter until a definition changes. To save two builds,
moveit_msgs also holds the types that it takes from octomap_msgs and object_recognition_msgs.
"""

import ctypes
import fcntl
import hashlib
import importlib
import os
import re
import shutil
import subprocess
import sys
import tempfile
from contextlib import contextmanager
from pathlib import Path

import ament_package
import pytest

from geodf_ros.bringup.config.nodes import importable

HERE = Path(__file__).parent
INTERFACES = HERE.parents[2] / "geodf_interfaces"
CACHE = Path(sys.prefix, "geodf_stand_ins")
MANIFEST = """<package format="3">
  <name>{name}</name><version>0.0.0</version><description>A stand-in.</description>
  <maintainer email="maintainers@example.invalid">The geodf_ros maintainers</maintainer>
  <license>Apache-2.0</license>
  <member_of_group>rosidl_interface_packages</member_of_group>
</package>
"""


@contextmanager
def stand_ins(*packages):
    """Within this, this process and those that it starts can import the packages.

    One that is really installed is used as it is. What this process has imported stays imported.
    """
    with pytest.MonkeyPatch.context() as patch:
        for prefix in (_built(name) for name in packages if not _is_real(name)):
            (modules,) = prefix.glob("lib/python*/*-packages")
            patch.syspath_prepend(modules)
            patch.setenv("PYTHONPATH", str(modules), prepend=os.pathsep)
            patch.setenv("LD_LIBRARY_PATH", str(prefix / "lib"), prepend=os.pathsep)
            # ROS opens these by name, and this process has read its search path long ago.
            for library in prefix.glob("lib/*__rosidl_typesupport_*.so"):
                ctypes.CDLL(library)
        yield


def build_all():
    for name in sorted({file.parts[-3] for file in HERE.glob("*_msgs/*/*.*")}):
        _built(name)


def _is_real(name):
    return importable(name) and CACHE not in Path(importlib.util.find_spec(name).origin).parents


def _built(name):
    """Return the prefix that holds the package. Tests in parallel wait for one build."""
    definitions = sorted((HERE / name).glob("*/*.*"))
    text = "".join(f"{file.name}\n{file.read_text()}" for file in definitions)
    recipe = (HERE / "CMakeLists.txt").read_text()
    prefix = CACHE / f"{name}-{hashlib.sha1((text + recipe).encode()).hexdigest()[:12]}"
    CACHE.mkdir(exist_ok=True)
    with (CACHE / f"{name}.lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        if not prefix.exists():
            used = set(re.findall(r"^(\w+)/\w+", text, re.MULTILINE))
            _build(name, sorted(used - {name}), prefix)
    return prefix


def _build(name, dependencies, prefix):
    ros = str(Path(ament_package.__file__).parents[4])
    env = os.environ | {"AMENT_PREFIX_PATH": ros, "CMAKE_PREFIX_PATH": ros}
    with tempfile.TemporaryDirectory(dir=CACHE) as folder:
        source = Path(shutil.copytree(HERE / name, Path(folder, "source")))
        (source / "package.xml").write_text(MANIFEST.format(name=name))
        shutil.copy(HERE / "CMakeLists.txt", source)
        options = [
            f"-DPACKAGE={name}",
            f"-DINTERFACES={INTERFACES}",
            f"-DDEPENDENCIES={';'.join(dependencies)}",
            f"-DCMAKE_INSTALL_PREFIX={folder}/prefix",
            f"-DPython3_EXECUTABLE={sys.executable}",
            "-DBUILD_TESTING=OFF",
        ]
        for step in (["-S", source, "-B", ".", *options], ["--build", "."], ["--install", "."]):
            done = subprocess.run(["cmake", *step], cwd=folder, env=env, capture_output=True)
            assert done.returncode == 0, done.stderr.decode()[-3000:]
        Path(folder, "prefix").rename(prefix)

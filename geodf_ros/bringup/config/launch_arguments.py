"""Launch arguments that would have no effect. `ros2 launch` itself takes any name in silence."""

from collections.abc import Collection, Mapping, Sequence
from pathlib import Path

from geodf_ros.bringup.config.values import KNOWN
from geodf_ros.errors import InputError
from geodf_ros.ros.parameters.values import near_miss

_USED_WITH = {"robot_ip": ("real",), "load_gripper": ("real", "fake"), "gui": ("gazebo",)}
"""What only some hardware uses. A command that has these may still try other hardware."""


def check_names(
    given: Collection[str], declared: Collection[str], file: str, argv: Sequence[str]
) -> list[str]:
    """Return a notice for each name that looks like one of ours, and is no argument of the file.

    A launch file that is included sees all the arguments of those above it, which may well be meant
    for something else. One that is named on the command line has no such excuse.

    Args:
        given: the names of all launch configurations.
        declared: those of the file's arguments.
        file: its path.
        argv: the command line.

    Raises:
        InputError: the command line names the file, and gives it an argument that it lacks.
    """
    is_first = any(Path(word).name == Path(file).name for word in argv)
    typed = {word.partition(":=")[0] for word in argv if ":=" in word and is_first}
    notices = []
    for name in given:
        if name in declared or name.startswith("launch-prefix"):
            continue
        meant = near_miss(name, [*declared, *KNOWN])
        hint = f"did you mean {meant!r}?" if meant else "see --show-args"
        if meant and meant not in declared:
            hint = f"give the node parameter {meant!r} in a params_file"
        notice = f"{name!r:.60} is not an argument of {Path(file).name}; {hint}"
        if name in typed:
            raise InputError(notice)
        if meant:
            notices.append(notice)
    return notices


def check_hardware(hardware: str, arguments: Mapping[str, str]) -> list[str]:
    """Return a notice for each argument that was given, and that this hardware does not use.

    Raises:
        InputError: for a `world` without Gazebo, since the arm would move in another one.
    """
    if arguments.get("world") and hardware != "gazebo":
        raise InputError(
            f"the argument world is a Gazebo world, but the hardware is {hardware}; "
            "MuJoCo's `world` is a scene file, and goes in a params_file"
        )
    return [
        f"{name} is used only with hardware:={' or '.join(users)}"
        for name, users in _USED_WITH.items()
        if arguments.get(name) and hardware not in users
    ]

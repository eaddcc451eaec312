"""Writes the robot's description, Gazebo's world and its controllers for the launch files.

It is a program of its own because `ros2 launch` runs in the system's Python, which need not have
Pinocchio: `describe SETTINGS FOLDER`, where SETTINGS is the JSON of `write_files`' keywords.
"""

import json
import sys
from pathlib import Path
from typing import Any

from geodf_ros.bringup.config.nodes import write_parameters
from geodf_ros.bringup.gazebo import description as gazebo
from geodf_ros.errors import GeodfError
from geodf_ros.robot import Robot
from geodf_ros.ros.core import assembly


def write_files(
    folder: Path,
    *,
    robot: str = "fr3",
    checkpoint: str = "",
    scene: str = "",
    floor: bool = True,
    payload_mass: float = 0.0,
    payload_centre: tuple[float, float, float] = (0.0, 0.0, 0.0),
    namespace: str = "",
    fingers: bool = False,
    **changes: Any,
) -> Robot:
    """Write visual.urdf, gazebo.urdf, world.sdf and controllers.yaml, and return the robot.

    The keywords are the nodes' parameters of those names. With `fingers`, Gazebo drives those.
    """
    values = {"robot": robot, "checkpoint": checkpoint, "scene": scene, "floor": floor} | changes
    values |= {"payload_mass": payload_mass, "payload_centre": payload_centre}
    arm = assembly.make_robot(values)
    fingers = fingers and arm.hand is not None
    parameters = gazebo.gazebo_controllers(arm, fingers)
    controllers = write_parameters(folder / "controllers.yaml", parameters)
    obstacles = assembly.make_collision(arm, values).scene
    files = {
        "visual.urdf": gazebo.visual_description(arm),
        "gazebo.urdf": gazebo.gazebo_description(arm, controllers, namespace, fingers),
        "world.sdf": gazebo.gazebo_world(
            obstacles, floor and arm.floor, folder, arm.gravity_vector
        ),
    }
    for name, text in files.items():
        (folder / name).write_text(text, encoding="utf-8")
    return arm


def main() -> None:
    """Write the files, and print the robot's base frame."""
    settings, folder = sys.argv[1:]
    try:
        print(write_files(Path(folder), **json.loads(settings)).base_frame)
    except GeodfError as error:
        sys.exit(str(error))


if __name__ == "__main__":
    main()

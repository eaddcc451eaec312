"""Writes the robot's description, Gazebo's world and its controllers for the launch files.

It is a program of its own because `ros2 launch` runs in the system's Python, which need not have
Pinocchio: `describe SETTINGS FOLDER`, where SETTINGS is the JSON of `write_files`' keywords.
"""

import json
import sys
from pathlib import Path

from geodf_ros.bringup import gazebo
from geodf_ros.bringup.nodes import write_parameters
from geodf_ros.collision import Scene
from geodf_ros.collision.scene_file import load_scene
from geodf_ros.errors import GeodfError
from geodf_ros.fields import load_robot
from geodf_ros.robot import Payload, Robot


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
) -> Robot:
    """Write visual.urdf, gazebo.urdf, world.sdf and controllers.yaml, and return the robot."""
    urdf = (load_robot(checkpoint) if checkpoint else Robot.load(robot or "fr3")).urdf
    arm = Robot(urdf, payload=Payload(payload_mass, payload_centre))
    controllers = write_parameters(folder / "controllers.yaml", gazebo.gazebo_controllers(arm))
    obstacles = load_scene(scene, arm) if scene else Scene()
    files = {
        "visual.urdf": gazebo.visual_description(arm),
        "gazebo.urdf": gazebo.gazebo_description(arm, controllers, namespace),
        "world.sdf": gazebo.gazebo_world(obstacles, floor and arm.floor),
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

"""Drive running nodes from Python. Start them first, with `geodf up` or the launch file."""

from geodf_ros import Goal, Obstacle
from geodf_ros.ros.client import ArmClient

with ArmClient() as arm:
    arm.wait_until_ready()
    arm.update_scene([Obstacle("post", "cylinder", size=[0.03, 0.4], position=[0.5, 0, 0.2])])
    for y in (0.3, -0.3):
        result = arm.move(Goal(position=(0.5, y, 0.25), quaternion_xyzw=(1, 0, 0, 0), speed=0.5))
        print(result.message, f"{1000 * result.position_error:.1f} mm off.")
    arm.update_scene(remove=["post"])

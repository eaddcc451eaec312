"""The FR3 swings round at full stretch: charging for gravity torque makes it pull its hand in."""

import numpy as np
from plane_plots import panels, save

from geodf_ros.bench.baselines.optimal_control import optimal_path
from geodf_ros.bench.effort import SplineMotion, line_duration
from geodf_ros.metrics import GravityMetric, KineticMetric
from geodf_ros.robot import Robot

robot = Robot.load("fr3")
start = np.array([-1.5, 0.9, 0.0, -1.0, 0.0, 1.9, 0.8])
goal = np.array([1.5, 0.7, 0.0, -1.2, 0.0, 1.9, 0.8])
duration = line_duration(robot, start, goal)
paths = {
    "straight line": np.array([start, goal]),
    "kinetic": optimal_path(KineticMetric(robot), start, goal),
    "gravity": optimal_path(GravityMetric(robot), start, goal),
}

above, torques = panels(2, size=4)
for name, path in paths.items():
    motion = SplineMotion.along(robot, path, duration)
    above.plot(*np.array([robot.pose(q)[:2, 3] for q in motion.path]).T, label=name)
    torques.plot(motion.times, np.linalg.norm(motion.torques(), axis=1), label=name)
    print(f"{name}: integral of squared torque {motion.squared_torque():.0f} (Nm)^2 s")
above.plot(0, 0, "ks")
above.set(title="The hand from above", xlabel="x (m)", ylabel="y (m)", aspect="equal")
torques.set(title="Norm of the joint torques", xlabel="time (s)", ylabel="Nm", ylim=0)
torques.legend()
save()

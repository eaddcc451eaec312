"""The Jacobi metric at three total energies: the more energy, the less gravity bends a path.

The dashed curve is the arm thrown with that energy and then left alone. It is a geodesic.
"""

import numpy as np
from plane_plots import GEODESIC, draw_field, panels, save
from scipy.integrate import solve_ivp

from geodf_ros.fields.fast_marching import FastMarchingField
from geodf_ros.metrics import JacobiMetric, highest_potential
from geodf_ros.robot import Robot

robot = Robot.load("two_link")
source, aim = np.array([0.0, 0.5]), np.array([1.0, -0.8])


def coast(_, state):
    """Return the rate of (q, v) with no torque at the joints."""
    q, v = state.reshape(2, 2)
    return np.r_[v, -np.linalg.solve(robot.mass_matrix(q), robot.inverse_dynamics(q, v, 0 * v))]


for axes, share in zip(panels(3), (1.2, 1.6, 2.0), strict=True):
    energy = share * highest_potential(robot)
    field = FastMarchingField(JacobiMetric(robot, energy), source)
    draw_field(axes, robot, field.distance, f"H = {share} P_max")
    for start in [(-2.5, -2.5), (-2.5, 2.0), (2.8, -2.0), (2.8, 2.5)]:
        axes.plot(*field.geodesic(start).T, GEODESIC)

    kinetic = energy - robot.potential_energy(source)
    velocity = aim * np.sqrt(2 * kinetic / (aim @ robot.mass_matrix(source) @ aim))
    throw = solve_ivp(coast, (0, 0.5), np.r_[source, velocity], max_step=0.01).y[:2].T
    axes.plot(*field.geodesic(throw[-1]).T, GEODESIC, linewidth=3, label="geodesics")
    axes.plot(*throw.T, "k--", linewidth=1, label="free motion")
    axes.plot(*source, "r*", markersize=12)
axes.legend(loc="lower center")
save()

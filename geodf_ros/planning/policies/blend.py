"""Hand over from the geodesic flow to the straight line as the goal comes near."""

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.compiling import kernel


@kernel
def blend(flow: Array, way: Array, distance: float, beta: float, length: float) -> Array:
    r"""Return the desired joint velocity (n,) of the paper's equation (33).

    $$\dot q_\text{des} = \lambda\,\text{flow} + (1 - \lambda)\,\frac{\text{way}}{\text{length}},
    \qquad \lambda = \frac{\beta d}{1 + \beta d}$$

    A distance has a kink at its goal, so a learned gradient is least reliable there, while so
    short a geodesic is nearly straight.

    Args:
        flow: the direction in which the field falls fastest, the paper's -V, shape (n,).
        way: the goal minus the joint positions, shape (n,), in rad.
        distance: d, how far off the goal is. The paper takes the field's value. `FlowPolicy` takes
            the largest joint distance, so that one `beta` suits a metric of any scale.
        beta: in 1 / the unit of `distance`. Both terms weigh the same at a distance of 1 / beta.
        length: 1 in the paper. `FlowPolicy` gives the length of `way` in the metric, so that both
            terms have unit speed, and sets the speed afterwards.
    """
    share = beta * distance / (1 + beta * distance)
    velocity = np.empty(len(flow))
    for j in range(len(flow)):
        velocity[j] = share * flow[j] + (1 - share) * way[j] / length
    return velocity

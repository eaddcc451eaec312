"""From a goal to a desired velocity: IK, the blended flow, routes round clutter and speed."""

"""What each thing is drawn in: on the page, in RViz, in animations and in plots."""

Colour = tuple[int, int, int]
"""Red, green and blue, from 0 to 255."""

GEODESIC: Colour = (0, 122, 204)
LINE: Colour = (232, 119, 34)
"""The straight line in joint space."""

OBSTACLE: Colour = (196, 164, 120)
HELD: Colour = (46, 160, 97)


def shares(colour: Colour) -> tuple[float, float, float]:
    """Return a colour from 0 to 1, as Matplotlib and RViz take it."""
    return colour[0] / 255, colour[1] / 255, colour[2] / 255

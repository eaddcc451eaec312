"""The loop's durations that depend on each other, in s, and how they must stand to each other.

    SLOWEST_PERIOD <= LEAD < HISTORY < FRESH < SILENCE < MEMORY

- A window must repeat its forerunner until the next one can have come, so `LEAD` covers a period.
- A receiver whose clock is behind by more than the lead must still find the window begun.
- Commands outlive two lost ones at the slowest rate: `FRESH` >= 3 `SLOWEST_PERIOD`.
- The arm is braking well before a goal is given up: 3 `FRESH` <= `SILENCE`.
- A joint state as late as `SILENCE` is compared with knots that are still kept:
  `MEMORY` >= `SILENCE` + `HISTORY`.
- A stream outlasts the silence that would end its goal: `LINGER` > `SILENCE`.
- An arm that is not driven forgives a longer gap than one that is: `HICCUP` > `SILENCE`.

test/control/test_envelope.py holds each of these.
"""

SLOWEST_PERIOD = 0.02
"""The longest control period."""

LEAD = 0.02
"""How far each window repeats the last one, so that it arrives before it differs."""

SLACK = 0.01
"""How far a clock in lockstep runs past the time at which a node is due."""

HISTORY = 0.03
"""How far each window reaches into the past, for a receiver whose clock is behind."""

FRESH = 0.06
"""How long a command is followed. After that the arm brakes until a newer one comes."""

SILENCE = 0.2
"""How long a node may be silent in mid-motion before the goal is given up."""

MEMORY = 0.23
"""How long knots are kept, to compare late joint states with."""

LINGER = 0.25
"""How long the stream goes on at rest, for the arm to settle on the reference."""

HICCUP = 0.4
"""A gap in joint states this short only delays the start of an arm that is not driven."""

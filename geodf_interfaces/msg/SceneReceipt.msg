# Between the nodes: what one of them has of the planner's scene. It is repeated, as a sign of life.

string node     # controller, task_priority or simulator

uint64 writer   # of the scene that it uses
uint64 version

uint64 refused  # the version of a later scene that it cannot take; zero if there is none
string reason

uint64[] proposals  # the versions of those on geodf/proposed_scene that it is done with
string[] problems   # for each, why it cannot take it; empty if it is ready to

"""The names of our topics, services and actions, each relative to the nodes' namespace."""

# Goals.
MOVE_ACTION = "geodf/move_to"
FOLLOW_ACTION = "geodf/follow"
POSE_TOPIC = "geodf/target_pose"
TWIST_TOPIC = "geodf/target_twist"
PLANNED_TOPIC = "geodf/planned_trajectory"
PLAN_MARKERS_TOPIC = "geodf/plan_markers"
HEARTBEAT_TOPIC = "geodf/heartbeat"
READY_SERVICE = "geodf/is_ready"

# The control loop.
REFERENCE_TOPIC = "geodf/reference"
FLOW_TOPIC = "geodf/flow"
COMMAND_TOPIC = "geodf/command"
LOCKSTEP_TOPIC = "geodf/lockstep"
"""Where a node on simulated time says when it will next run, for the simulator to wait for it."""

# The hand.
GRIPPER_COMMAND_TOPIC = "geodf/gripper/command"
GRIPPER_STATE_TOPIC = "geodf/gripper/state"

# The scene.
UPDATE_SCENE_SERVICE = "geodf/update_scene"
SCENE_UPDATE_TOPIC = "geodf/scene_update"
SCENE_TOPIC = "geodf/scene"
KEPT_SCENE_TOPIC = "geodf/kept_scene"
CONTROLLER_SCENE_TOPIC = "geodf/controller_scene"
PROPOSED_SCENE_TOPIC = "geodf/proposed_scene"
"""Scenes to prepare for, before the planner commits them. Their versions only tell them apart."""

SCENE_RECEIPT_TOPIC = "geodf/scene_receipt"

CONTROLLER = "controller"
TASK_PRIORITY = "task_priority"
SIMULATOR = "simulator"
PEERS = (CONTROLLER, TASK_PRIORITY, SIMULATOR)
"""The nodes that send receipts."""

KEEPERS = {CONTROLLER: CONTROLLER_SCENE_TOPIC, TASK_PRIORITY: KEPT_SCENE_TOPIC}
"""Those that keep a copy, from which a restarted planner learns of the scene again, and where."""

SURFACE_SERVICES = {
    SCENE_TOPIC: "geodf/get_surface",
    KEPT_SCENE_TOPIC: "geodf/get_kept_surface",
    CONTROLLER_SCENE_TOPIC: "geodf/get_controller_surface",
}
"""Where the large meshes and clouds of each topic's scenes are served."""

SCENE_MARKERS_TOPIC = "geodf/scene_markers"
SIGHTING_TOPIC = "geodf/sighting"
FORGET_POINTS_SERVICE = "geodf/forget_points"
LOOK_UP_SERVICE = "geodf/look_up_frame"

# The simulator.
WORLD_UPDATE_TOPIC = "geodf/simulator/update_world"
FREE_BODIES_TOPIC = "geodf/simulator/free_bodies"
"""A `Scene` of the free bodies at their true poses. Its version is the simulated time in ns."""

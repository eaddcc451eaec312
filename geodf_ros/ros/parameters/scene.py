"""What is around the arm, and who sees it."""

from geodf_ros.ros.parameters.base import ALL, LOCATING, PLANNER, THREE, Parameter

_CAMERA = ("camera",)

PARAMETERS = {
    "scene": Parameter("", ALL, "a scene file to start with"),
    "floor": Parameter(
        True, (*ALL, "camera"), "whether z = 0 is solid, for a robot that stands on a floor"
    ),
    "self_padding": Parameter(0.0, THREE, "extra distance between links 3 or more apart, in m"),
    "fixed_frames": Parameter(
        [""],
        (*LOCATING, "task_priority", "controller"),
        "frames of your own, each as 'name parent x y z [qx qy qz qw]'",
    ),
    "moveit_scene": Parameter(True, ("moveit",), "follow MoveIt's scene, where it is installed"),
    "cameras": Parameter([""], ("planner", "camera", "simulator"), "PointCloud2 topics to avoid"),
    "camera_frames": Parameter(
        [""], _CAMERA, "where each camera is, if its cloud comes in the base frame or in `world`"
    ),
    "camera_timeout": Parameter(0.5, PLANNER, "a camera that is silent for longer, in s, is lost"),
    "camera_required": Parameter(True, PLANNER, "whether a lost camera ends the motion"),
    "voxel_size": Parameter(0.015, _CAMERA, "the resolution of what the cameras see, in m"),
    "arm_padding": Parameter(0.03, _CAMERA, "points this close to the arm, in m, are the arm's"),
    "scene_padding": Parameter(0.015, _CAMERA, "the same for named obstacles and the floor"),
    "depth_camera": Parameter(
        "",
        ("simulator",),
        "a frame that looks along its z axis, to simulate the first of `cameras`",
    ),
}

"""What is around the arm, and who sees it."""

from geodf_ros.ros.parameters.base import ALL, LOCATING, PLANNER, THREE, Parameter, from_schema

_CAMERA = ("camera",)

PARAMETERS = {
    "scene": Parameter("", ALL, "a scene file to start with"),
    "floor": Parameter(
        True, (*ALL, "camera"), "whether z = 0 is solid, for a robot that stands on a floor"
    ),
    **from_schema(THREE, "self_padding"),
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
    **from_schema(_CAMERA, "voxel_size", "arm_padding", "scene_padding"),
    "depth_camera": Parameter(
        "",
        ("simulator",),
        "a frame that looks along its z axis, to simulate the first of `cameras`",
    ),
}

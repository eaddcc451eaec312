# A UR5e from Universal Robots' ur_description, which must be sourced or on ROS_PACKAGE_PATH.
# Run it with `command_interface:=position`. The maker publishes neither accelerations nor rotor
# inertias: these are cautious guesses, for gears of 101:1.
urdf:
  path: package://ur_description/urdf/ur.urdf.xacro
  tip: tool0
  xacro_args: {name: ur5e, ur_type: ur5e}
  ranges:  # one turn each, and not the two that the joints have
    shoulder_pan_joint: [-3.14, 3.14]
    shoulder_lift_joint: [-3.14, 0.3]
    wrist_1_joint: [-4.71, 1.57]
    wrist_2_joint: [-3.14, 3.14]
    wrist_3_joint: [-3.14, 3.14]
  home: [0, -1.57, 1.57, -1.57, -1.57, 0]
  acceleration: 5
  rotor_inertia: [1.5, 1.5, 1.5, 0.2, 0.2, 0.2]
metric: kinetic

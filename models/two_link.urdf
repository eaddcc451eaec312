<?xml version="1.0"?>
<!--
  The paper's planar arm: two links of 2 m, each with a point mass of 1 kg at its far end.
  It swings in the vertical x-z plane. At q = 0 it points along x, and positive angles raise it.
-->
<robot name="two_link">
  <geodf tool="tip" floor="false" home="0 1">
    <drive joint="shoulder" acceleration="10" jerk="5000" torque_rate="20000" rotor_inertia="0"/>
    <drive joint="elbow" acceleration="10" jerk="5000" torque_rate="20000" rotor_inertia="0"/>
  </geodf>
  <joint name="shoulder" type="revolute">
    <parent link="base"/>
    <child link="upper_arm"/>
    <origin xyz="0 0 0"/>
    <axis xyz="0 -1 0"/>
    <limit lower="-3.141592653589793" upper="3.141592653589793" velocity="2" effort="500"/>
  </joint>
  <joint name="elbow" type="revolute">
    <parent link="upper_arm"/>
    <child link="forearm"/>
    <origin xyz="2 0 0"/>
    <axis xyz="0 -1 0"/>
    <limit lower="-3.141592653589793" upper="3.141592653589793" velocity="2" effort="250"/>
  </joint>
  <joint name="tip_mount" type="fixed">
    <parent link="forearm"/>
    <child link="tip"/>
    <origin xyz="2 0 0"/>
  </joint>
  <link name="base"/>
  <link name="upper_arm">
    <inertial>
      <origin xyz="2 0 0"/>
      <mass value="1"/>
      <inertia ixx="1e-9" ixy="0" ixz="0" iyy="1e-9" iyz="0" izz="1e-9"/>
    </inertial>
    <collision><origin xyz="0.1429 0 0"/><geometry><sphere radius="0.1"/></geometry></collision>
    <collision><origin xyz="0.2857 0 0"/><geometry><sphere radius="0.1"/></geometry></collision>
    <collision><origin xyz="0.4286 0 0"/><geometry><sphere radius="0.1"/></geometry></collision>
    <collision><origin xyz="0.5714 0 0"/><geometry><sphere radius="0.1"/></geometry></collision>
    <collision><origin xyz="0.7143 0 0"/><geometry><sphere radius="0.1"/></geometry></collision>
    <collision><origin xyz="0.8571 0 0"/><geometry><sphere radius="0.1"/></geometry></collision>
    <collision><origin xyz="1 0 0"/><geometry><sphere radius="0.1"/></geometry></collision>
    <collision><origin xyz="1.143 0 0"/><geometry><sphere radius="0.1"/></geometry></collision>
    <collision><origin xyz="1.286 0 0"/><geometry><sphere radius="0.1"/></geometry></collision>
    <collision><origin xyz="1.429 0 0"/><geometry><sphere radius="0.1"/></geometry></collision>
    <collision><origin xyz="1.571 0 0"/><geometry><sphere radius="0.1"/></geometry></collision>
    <collision><origin xyz="1.714 0 0"/><geometry><sphere radius="0.1"/></geometry></collision>
    <collision><origin xyz="1.857 0 0"/><geometry><sphere radius="0.1"/></geometry></collision>
    <collision><origin xyz="2 0 0"/><geometry><sphere radius="0.1"/></geometry></collision>
  </link>
  <link name="forearm">
    <inertial>
      <origin xyz="2 0 0"/>
      <mass value="1"/>
      <inertia ixx="1e-9" ixy="0" ixz="0" iyy="1e-9" iyz="0" izz="1e-9"/>
    </inertial>
    <collision><origin xyz="0.1429 0 0"/><geometry><sphere radius="0.1"/></geometry></collision>
    <collision><origin xyz="0.2857 0 0"/><geometry><sphere radius="0.1"/></geometry></collision>
    <collision><origin xyz="0.4286 0 0"/><geometry><sphere radius="0.1"/></geometry></collision>
    <collision><origin xyz="0.5714 0 0"/><geometry><sphere radius="0.1"/></geometry></collision>
    <collision><origin xyz="0.7143 0 0"/><geometry><sphere radius="0.1"/></geometry></collision>
    <collision><origin xyz="0.8571 0 0"/><geometry><sphere radius="0.1"/></geometry></collision>
    <collision><origin xyz="1 0 0"/><geometry><sphere radius="0.1"/></geometry></collision>
    <collision><origin xyz="1.143 0 0"/><geometry><sphere radius="0.1"/></geometry></collision>
    <collision><origin xyz="1.286 0 0"/><geometry><sphere radius="0.1"/></geometry></collision>
    <collision><origin xyz="1.429 0 0"/><geometry><sphere radius="0.1"/></geometry></collision>
    <collision><origin xyz="1.571 0 0"/><geometry><sphere radius="0.1"/></geometry></collision>
    <collision><origin xyz="1.714 0 0"/><geometry><sphere radius="0.1"/></geometry></collision>
    <collision><origin xyz="1.857 0 0"/><geometry><sphere radius="0.1"/></geometry></collision>
    <collision><origin xyz="2 0 0"/><geometry><sphere radius="0.1"/></geometry></collision>
  </link>
  <link name="tip"/>
</robot>

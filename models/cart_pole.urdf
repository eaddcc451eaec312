<?xml version="1.0"?>
<!--
  A cart of 1 kg on a rail along x, and a pole of 1 m with a point mass of 1 kg at its end.
  Both joints are driven. The pole is upright at 0 and hangs down at plus or minus pi.
-->
<robot name="cart_pole">
  <geodf tool="tip" floor="false" home="0 0">
    <drive joint="slide" acceleration="10" jerk="5000" torque_rate="20000" rotor_inertia="0"/>
    <drive joint="swing" acceleration="10" jerk="5000" torque_rate="20000" rotor_inertia="0"/>
  </geodf>
  <joint name="slide" type="prismatic">
    <parent link="rail"/>
    <child link="cart"/>
    <origin xyz="0 0 0"/>
    <axis xyz="1 0 0"/>
    <limit lower="-8" upper="8" velocity="2" effort="100"/>
  </joint>
  <joint name="swing" type="revolute">
    <parent link="cart"/>
    <child link="pole"/>
    <origin xyz="0 0 0"/>
    <axis xyz="0 1 0"/>
    <limit lower="-3.141592653589793" upper="3.141592653589793" velocity="2" effort="100"/>
  </joint>
  <joint name="tip_mount" type="fixed">
    <parent link="pole"/>
    <child link="tip"/>
    <origin xyz="0 0 1"/>
  </joint>
  <link name="rail"/>
  <link name="cart">
    <inertial>
      <origin xyz="0 0 0"/>
      <mass value="1"/>
      <inertia ixx="1e-9" ixy="0" ixz="0" iyy="1e-9" iyz="0" izz="1e-9"/>
    </inertial>
    <collision><origin xyz="0 0 0"/><geometry><sphere radius="0.2"/></geometry></collision>
  </link>
  <link name="pole">
    <inertial>
      <origin xyz="0 0 1"/>
      <mass value="1"/>
      <inertia ixx="1e-9" ixy="0" ixz="0" iyy="1e-9" iyz="0" izz="1e-9"/>
    </inertial>
    <collision><origin xyz="0 0 0.125"/><geometry><sphere radius="0.08"/></geometry></collision>
    <collision><origin xyz="0 0 0.25"/><geometry><sphere radius="0.08"/></geometry></collision>
    <collision><origin xyz="0 0 0.375"/><geometry><sphere radius="0.08"/></geometry></collision>
    <collision><origin xyz="0 0 0.5"/><geometry><sphere radius="0.08"/></geometry></collision>
    <collision><origin xyz="0 0 0.625"/><geometry><sphere radius="0.08"/></geometry></collision>
    <collision><origin xyz="0 0 0.75"/><geometry><sphere radius="0.08"/></geometry></collision>
    <collision><origin xyz="0 0 0.875"/><geometry><sphere radius="0.08"/></geometry></collision>
    <collision><origin xyz="0 0 1"/><geometry><sphere radius="0.08"/></geometry></collision>
  </link>
  <link name="tip"/>
</robot>

<?xml version="1.0"?>
<!--
  Franka Panda with the hand, fingers open. A finger's slide is its motion per metre of width,
  and its boxes, which are the maker's, take the place of its spheres in collision checks.
  Kinematics and limits are figures of Franka Robotics GmbH (franka_description 1.0.1 and
  libfranka, Apache-2.0). Inertias are those identified by Gaz et al. (2019), as listed in
  example-robot-data (Apache-2.0). Rotor inertias are the FR3's; none are published for the Panda.
  The spheres enclose the convex hull of each collision mesh (geodf_ros/importer/sphere_fit.py).
-->
<robot name="panda">
  <geodf tool="panda_hand_tcp" flange="panda_link8" floor="true"
         home="0 -0.7853981633974483 0 -2.356194490192345 0 1.5707963267948966 0.7853981633974483">
    <drive joint="panda_joint1" acceleration="15" jerk="7500" torque_rate="1000" rotor_inertia="0.6057"/>
    <drive joint="panda_joint2" acceleration="7.5" jerk="3750" torque_rate="1000" rotor_inertia="0.6057"/>
    <drive joint="panda_joint3" acceleration="10" jerk="5000" torque_rate="1000" rotor_inertia="0.4625"/>
    <drive joint="panda_joint4" acceleration="12.5" jerk="6250" torque_rate="1000" rotor_inertia="0.4625"/>
    <drive joint="panda_joint5" acceleration="15" jerk="7500" torque_rate="1000" rotor_inertia="0.2055"/>
    <drive joint="panda_joint6" acceleration="20" jerk="10000" torque_rate="1000" rotor_inertia="0.2055"/>
    <drive joint="panda_joint7" acceleration="20" jerk="10000" torque_rate="1000" rotor_inertia="0.2055"/>
    <hand max_width="0.08">
      <finger link="panda_leftfinger" slide="0 0.5 0">
        <box size="0.022 0.015 0.02"><origin xyz="0 0.0185 0.011"/></box>
        <box size="0.022 0.0088 0.0038"><origin xyz="0 0.0068 0.0022"/></box>
        <box size="0.0175 0.007 0.0235"><origin xyz="0 0.0159 0.02835" rpy="0.5235987756 0 0"/></box>
        <box size="0.0175 0.0152 0.0185"><origin xyz="0 0.00758 0.04525"/></box>
      </finger>
      <finger link="panda_rightfinger" slide="0 -0.5 0">
        <box size="0.022 0.015 0.02"><origin xyz="0 -0.0185 0.011"/></box>
        <box size="0.022 0.0088 0.0038"><origin xyz="0 -0.0068 0.0022"/></box>
        <box size="0.0175 0.007 0.0235"><origin xyz="0 -0.0159 0.02835" rpy="-0.5235987756 0 0"/></box>
        <box size="0.0175 0.0152 0.0185"><origin xyz="0 -0.00758 0.04525"/></box>
      </finger>
    </hand>
    <avoid link="panda_link0" others="panda_link5 panda_link6 panda_link7 panda_hand panda_leftfinger panda_rightfinger"/>
    <avoid link="panda_link1" others="panda_link5 panda_link6 panda_link7 panda_hand panda_leftfinger panda_rightfinger"/>
    <avoid link="panda_link2" others="panda_link5 panda_link6 panda_link7 panda_hand panda_leftfinger panda_rightfinger"/>
    <avoid link="panda_link5" others="panda_hand panda_leftfinger panda_rightfinger"/>
  </geodf>

  <joint name="panda_joint1" type="revolute">
    <parent link="panda_link0"/>
    <child link="panda_link1"/>
    <origin xyz="0 0 0.333" rpy="0 0 0"/>
    <axis xyz="0 0 1"/>
    <limit lower="-2.8973" upper="2.8973" velocity="2.175" effort="87"/>
    <dynamics damping="0.003" friction="0.2"/>
  </joint>
  <joint name="panda_joint2" type="revolute">
    <parent link="panda_link1"/>
    <child link="panda_link2"/>
    <origin xyz="0 0 0" rpy="-1.570796326794897 0 0"/>
    <axis xyz="0 0 1"/>
    <limit lower="-1.7628" upper="1.7628" velocity="2.175" effort="87"/>
    <dynamics damping="0.003" friction="0.2"/>
  </joint>
  <joint name="panda_joint3" type="revolute">
    <parent link="panda_link2"/>
    <child link="panda_link3"/>
    <origin xyz="0 -0.316 0" rpy="1.570796326794897 0 0"/>
    <axis xyz="0 0 1"/>
    <limit lower="-2.8973" upper="2.8973" velocity="2.175" effort="87"/>
    <dynamics damping="0.003" friction="0.2"/>
  </joint>
  <joint name="panda_joint4" type="revolute">
    <parent link="panda_link3"/>
    <child link="panda_link4"/>
    <origin xyz="0.0825 0 0" rpy="1.570796326794897 0 0"/>
    <axis xyz="0 0 1"/>
    <limit lower="-3.0718" upper="-0.0698" velocity="2.175" effort="87"/>
    <dynamics damping="0.003" friction="0.2"/>
  </joint>
  <joint name="panda_joint5" type="revolute">
    <parent link="panda_link4"/>
    <child link="panda_link5"/>
    <origin xyz="-0.0825 0.384 0" rpy="-1.570796326794897 0 0"/>
    <axis xyz="0 0 1"/>
    <limit lower="-2.8973" upper="2.8973" velocity="2.61" effort="12"/>
    <dynamics damping="0.003" friction="0.2"/>
  </joint>
  <joint name="panda_joint6" type="revolute">
    <parent link="panda_link5"/>
    <child link="panda_link6"/>
    <origin xyz="0 0 0" rpy="1.570796326794897 0 0"/>
    <axis xyz="0 0 1"/>
    <limit lower="-0.0175" upper="3.7525" velocity="2.61" effort="12"/>
    <dynamics damping="0.003" friction="0.2"/>
  </joint>
  <joint name="panda_joint7" type="revolute">
    <parent link="panda_link6"/>
    <child link="panda_link7"/>
    <origin xyz="0.088 0 0" rpy="1.570796326794897 0 0"/>
    <axis xyz="0 0 1"/>
    <limit lower="-2.8973" upper="2.8973" velocity="2.61" effort="12"/>
    <dynamics damping="0.003" friction="0.2"/>
  </joint>
  <joint name="panda_joint8" type="fixed">
    <parent link="panda_link7"/>
    <child link="panda_link8"/>
    <origin xyz="0 0 0.107" rpy="0 0 0"/>
  </joint>
  <joint name="panda_hand_joint" type="fixed">
    <parent link="panda_link8"/>
    <child link="panda_hand"/>
    <origin xyz="0 0 0" rpy="0 0 -0.7853981633974483"/>
  </joint>
  <joint name="panda_hand_tcp_joint" type="fixed">
    <parent link="panda_hand"/>
    <child link="panda_hand_tcp"/>
    <origin xyz="0 0 0.1034" rpy="0 0 0"/>
  </joint>
  <joint name="panda_finger_joint1" type="fixed">
    <parent link="panda_hand"/>
    <child link="panda_leftfinger"/>
    <origin xyz="0 0.04 0.0584" rpy="0 0 0"/>
  </joint>
  <joint name="panda_finger_joint2" type="fixed">
    <parent link="panda_hand"/>
    <child link="panda_rightfinger"/>
    <origin xyz="0 -0.04 0.0584" rpy="0 0 0"/>
  </joint>

  <link name="panda_link8"/>
  <link name="panda_hand_tcp"/>
  <link name="panda_link0">
    <inertial>
      <origin xyz="-0.041018 -0.00014 0.049974"/>
      <mass value="0.629769"/>
      <inertia ixx="0.00315" ixy="8.2904e-07" ixz="0.00015" iyy="0.00388" iyz="8.2299e-06" izz="0.004285"/>
    </inertial>
    <collision><origin xyz="-0.0233 -0.0019 0.0716"/><geometry><sphere radius="0.0805"/></geometry></collision>
    <collision><origin xyz="-0.0046 0.0011 0.0732"/><geometry><sphere radius="0.0771"/></geometry></collision>
    <collision><origin xyz="-0.0155 0.0071 0.0659"/><geometry><sphere radius="0.0756"/></geometry></collision>
    <collision><origin xyz="-0.055 0.0101 0.0582"/><geometry><sphere radius="0.0647"/></geometry></collision>
    <collision><origin xyz="-0.0135 0.0339 0.0434"/><geometry><sphere radius="0.0555"/></geometry></collision>
    <collision><origin xyz="-0.0789 0.0186 0.0436"/><geometry><sphere radius="0.0552"/></geometry></collision>
    <collision><origin xyz="-0.0681 -0.0277 0.0428"/><geometry><sphere radius="0.0549"/></geometry></collision>
    <collision><origin xyz="-0.0061 -0.0401 0.0448"/><geometry><sphere radius="0.0537"/></geometry></collision>
    <collision><origin xyz="-0.0191 0.0214 0.1021"/><geometry><sphere radius="0.0500"/></geometry></collision>
    <collision><origin xyz="-0.0932 -0.0011 0.0381"/><geometry><sphere radius="0.0491"/></geometry></collision>
    <collision><origin xyz="0.0262 -0.0153 0.0372"/><geometry><sphere radius="0.0487"/></geometry></collision>
    <collision><origin xyz="-0.0469 -0.0482 0.033"/><geometry><sphere radius="0.0451"/></geometry></collision>
    <collision><origin xyz="-0.0021 0.0312 0.1067"/><geometry><sphere radius="0.0442"/></geometry></collision>
    <collision><origin xyz="0.0072 0.0303 0.1074"/><geometry><sphere radius="0.0436"/></geometry></collision>
    <collision><origin xyz="0.0257 0.0251 0.0313"/><geometry><sphere radius="0.0430"/></geometry></collision>
    <collision><origin xyz="-0.0948 0.0367 0.0305"/><geometry><sphere radius="0.0416"/></geometry></collision>
    <collision><origin xyz="-0.0337 -0.0569 0.0293"/><geometry><sphere radius="0.0402"/></geometry></collision>
    <collision><origin xyz="-0.1063 0.009 0.0271"/><geometry><sphere radius="0.0392"/></geometry></collision>
    <collision><origin xyz="-0.023 -0.0319 0.1134"/><geometry><sphere radius="0.0387"/></geometry></collision>
    <collision><origin xyz="-0.1088 -0.0248 0.0278"/><geometry><sphere radius="0.0385"/></geometry></collision>
    <collision><origin xyz="-0.0021 0.0604 0.0258"/><geometry><sphere radius="0.0379"/></geometry></collision>
    <collision><origin xyz="0.0063 -0.0357 0.1142"/><geometry><sphere radius="0.0375"/></geometry></collision>
    <collision><origin xyz="0.0326 -0.0101 0.1149"/><geometry><sphere radius="0.0359"/></geometry></collision>
    <collision><origin xyz="0.046 0.0053 0.0348"/><geometry><sphere radius="0.0332"/></geometry></collision>
    <collision><origin xyz="-0.0515 0.0593 0.0197"/><geometry><sphere radius="0.0318"/></geometry></collision>
    <collision><origin xyz="0.053 0.0024 0.0175"/><geometry><sphere radius="0.0284"/></geometry></collision>
    <collision><origin xyz="-0.1167 0.049 0.0162"/><geometry><sphere radius="0.0283"/></geometry></collision>
    <collision><origin xyz="-0.059 -0.0601 0.0595"/><geometry><sphere radius="0.0280"/></geometry></collision>
    <collision><origin xyz="-0.0921 -0.0599 0.0162"/><geometry><sphere radius="0.0270"/></geometry></collision>
    <collision><origin xyz="0.0279 -0.0274 0.1251"/><geometry><sphere radius="0.0270"/></geometry></collision>
    <collision><origin xyz="0.0067 0.0671 0.0148"/><geometry><sphere radius="0.0268"/></geometry></collision>
    <collision><origin xyz="-0.0896 0.0584 0.0166"/><geometry><sphere radius="0.0268"/></geometry></collision>
    <collision><origin xyz="-0.1317 0.0191 0.0147"/><geometry><sphere radius="0.0265"/></geometry></collision>
    <collision><origin xyz="-0.0538 -0.0684 0.0142"/><geometry><sphere radius="0.0264"/></geometry></collision>
    <collision><origin xyz="-0.0012 -0.0768 0.0141"/><geometry><sphere radius="0.0262"/></geometry></collision>
    <collision><origin xyz="0.0314 -0.0469 0.0146"/><geometry><sphere radius="0.0261"/></geometry></collision>
    <collision><origin xyz="0.0273 0.0327 0.1262"/><geometry><sphere radius="0.0259"/></geometry></collision>
    <collision><origin xyz="-0.109 -0.0582 0.018"/><geometry><sphere radius="0.0253"/></geometry></collision>
    <collision><origin xyz="0.0524 -0.0224 0.0138"/><geometry><sphere radius="0.0249"/></geometry></collision>
    <collision><origin xyz="0.0511 0.0267 0.0152"/><geometry><sphere radius="0.0243"/></geometry></collision>
    <collision><origin xyz="0.028 0.0543 0.0134"/><geometry><sphere radius="0.0237"/></geometry></collision>
    <collision><origin xyz="-0.0632 -0.0701 0.0115"/><geometry><sphere radius="0.0231"/></geometry></collision>
    <collision><origin xyz="0.0244 -0.0591 0.0144"/><geometry><sphere radius="0.0227"/></geometry></collision>
    <collision><origin xyz="-0.1391 -0.013 0.0119"/><geometry><sphere radius="0.0221"/></geometry></collision>
    <collision><origin xyz="0.0357 0.028 0.1301"/><geometry><sphere radius="0.0220"/></geometry></collision>
    <collision><origin xyz="-0.1253 -0.0571 0.0102"/><geometry><sphere radius="0.0220"/></geometry></collision>
    <collision><origin xyz="-0.0818 -0.0674 0.0136"/><geometry><sphere radius="0.0220"/></geometry></collision>
    <collision><origin xyz="-0.106 0.0624 0.0096"/><geometry><sphere radius="0.0217"/></geometry></collision>
    <collision><origin xyz="-0.0211 -0.0783 0.0095"/><geometry><sphere radius="0.0216"/></geometry></collision>
    <collision><origin xyz="0.0464 0.0057 0.1288"/><geometry><sphere radius="0.0216"/></geometry></collision>
    <collision><origin xyz="-0.1363 0.0324 0.0092"/><geometry><sphere radius="0.0213"/></geometry></collision>
    <collision><origin xyz="0.0138 -0.0712 0.0094"/><geometry><sphere radius="0.0212"/></geometry></collision>
    <collision><origin xyz="-0.0278 0.0783 0.0104"/><geometry><sphere radius="0.0212"/></geometry></collision>
    <collision><origin xyz="-0.1278 0.0574 0.0099"/><geometry><sphere radius="0.0205"/></geometry></collision>
    <collision><origin xyz="0.0573 -0.0156 0.0094"/><geometry><sphere radius="0.0204"/></geometry></collision>
    <collision><origin xyz="-0.0873 0.0678 0.0082"/><geometry><sphere radius="0.0203"/></geometry></collision>
    <collision><origin xyz="-0.1395 -0.0336 0.0102"/><geometry><sphere radius="0.0198"/></geometry></collision>
    <collision><origin xyz="-0.1438 0.0098 0.0077"/><geometry><sphere radius="0.0198"/></geometry></collision>
    <collision><origin xyz="-0.0058 0.0852 0.0077"/><geometry><sphere radius="0.0195"/></geometry></collision>
    <collision><origin xyz="-0.0344 -0.0744 0.0073"/><geometry><sphere radius="0.0195"/></geometry></collision>
    <collision><origin xyz="-0.143 -0.0235 0.0073"/><geometry><sphere radius="0.0194"/></geometry></collision>
    <collision><origin xyz="-0.1411 -0.0064 0.007"/><geometry><sphere radius="0.0191"/></geometry></collision>
    <collision><origin xyz="0.0444 0.0394 0.0078"/><geometry><sphere radius="0.0190"/></geometry></collision>
    <collision><origin xyz="-0.0575 0.0758 0.0069"/><geometry><sphere radius="0.0189"/></geometry></collision>
    <collision><origin xyz="-0.069 0.0727 0.0104"/><geometry><sphere radius="0.0187"/></geometry></collision>
    <collision><origin xyz="-0.1368 0.0509 0.007"/><geometry><sphere radius="0.0183"/></geometry></collision>
    <collision><origin xyz="-0.1458 0.0227 0.0073"/><geometry><sphere radius="0.0177"/></geometry></collision>
    <collision><origin xyz="0.0513 -0.0424 0.0103"/><geometry><sphere radius="0.0160"/></geometry></collision>
    <collision><origin xyz="0.0595 0.0223 0.0049"/><geometry><sphere radius="0.0159"/></geometry></collision>
    <collision><origin xyz="-0.1443 -0.0455 0.0027"/><geometry><sphere radius="0.0147"/></geometry></collision>
    <collision><origin xyz="-0.0434 0.0862 0"/><geometry><sphere radius="0.0121"/></geometry></collision>
  </link>
  <link name="panda_link1">
    <inertial>
      <origin xyz="0.003875 0.002081 -0.04762"/>
      <mass value="4.970684"/>
      <inertia ixx="0.70337" ixy="-0.000139" ixz="0.006772" iyy="0.70661" iyz="0.019169" izz="0.009117"/>
    </inertial>
    <collision><origin xyz="0.0001 -0.0409 -0.0023"/><geometry><sphere radius="0.0630"/></geometry></collision>
    <collision><origin xyz="0.0001 -0.0021 -0.1354"/><geometry><sphere radius="0.0629"/></geometry></collision>
    <collision><origin xyz="-0.0002 -0.035 -0.0327"/><geometry><sphere radius="0.0629"/></geometry></collision>
    <collision><origin xyz="0.0007 -0.0117 -0.0975"/><geometry><sphere radius="0.0625"/></geometry></collision>
    <collision><origin xyz="0 -0.0339 -0.0891"/><geometry><sphere radius="0.0624"/></geometry></collision>
    <collision><origin xyz="-0.0012 -0.0222 -0.0585"/><geometry><sphere radius="0.0619"/></geometry></collision>
    <collision><origin xyz="0.0004 -0.0261 -0.1192"/><geometry><sphere radius="0.0618"/></geometry></collision>
    <collision><origin xyz="-0.0003 -0.0194 -0.1388"/><geometry><sphere radius="0.0610"/></geometry></collision>
    <collision><origin xyz="0.0002 -0.0651 -0.0232"/><geometry><sphere radius="0.0602"/></geometry></collision>
    <collision><origin xyz="-0.0005 -0.0562 -0.0507"/><geometry><sphere radius="0.0600"/></geometry></collision>
    <collision><origin xyz="0.0001 -0.0748 -0.0004"/><geometry><sphere radius="0.0598"/></geometry></collision>
    <collision><origin xyz="-0.0021 -0.0492 -0.0733"/><geometry><sphere radius="0.0581"/></geometry></collision>
    <collision><origin xyz="-0.0188 -0.0119 -0.0353"/><geometry><sphere radius="0.0432"/></geometry></collision>
    <collision><origin xyz="-0.0231 -0.0157 -0.0187"/><geometry><sphere radius="0.0399"/></geometry></collision>
    <collision><origin xyz="0.0235 -0.0134 -0.0221"/><geometry><sphere radius="0.0395"/></geometry></collision>
    <collision><origin xyz="0.0256 -0.0008 -0.0614"/><geometry><sphere radius="0.0370"/></geometry></collision>
    <collision><origin xyz="-0.0027 -0.0201 0.0282"/><geometry><sphere radius="0.0347"/></geometry></collision>
    <collision><origin xyz="0.028 0.0008 -0.1663"/><geometry><sphere radius="0.0338"/></geometry></collision>
    <collision><origin xyz="0.0232 0.0189 -0.1666"/><geometry><sphere radius="0.0331"/></geometry></collision>
    <collision><origin xyz="0.0294 -0.0035 -0.0398"/><geometry><sphere radius="0.0331"/></geometry></collision>
    <collision><origin xyz="-0.031 -0.0142 -0.0013"/><geometry><sphere radius="0.0319"/></geometry></collision>
    <collision><origin xyz="-0.0299 0.0033 -0.065"/><geometry><sphere radius="0.0318"/></geometry></collision>
    <collision><origin xyz="0.0235 -0.0289 -0.1679"/><geometry><sphere radius="0.0316"/></geometry></collision>
    <collision><origin xyz="-0.0291 -0.0158 0.0123"/><geometry><sphere radius="0.0315"/></geometry></collision>
    <collision><origin xyz="0.0145 0.0294 -0.1627"/><geometry><sphere radius="0.0303"/></geometry></collision>
    <collision><origin xyz="0.0071 -0.0158 0.0322"/><geometry><sphere radius="0.0292"/></geometry></collision>
    <collision><origin xyz="0.0326 -0.0129 0.0096"/><geometry><sphere radius="0.0287"/></geometry></collision>
    <collision><origin xyz="-0.015 -0.0153 0.0313"/><geometry><sphere radius="0.0283"/></geometry></collision>
    <collision><origin xyz="-0.0316 0.0146 -0.1717"/><geometry><sphere radius="0.0281"/></geometry></collision>
    <collision><origin xyz="-0.0295 -0.0249 -0.1721"/><geometry><sphere radius="0.0280"/></geometry></collision>
    <collision><origin xyz="-0.0154 0.0319 -0.172"/><geometry><sphere radius="0.0276"/></geometry></collision>
    <collision><origin xyz="-0.0355 -0.0007 -0.1726"/><geometry><sphere radius="0.0275"/></geometry></collision>
    <collision><origin xyz="-0.0002 -0.0418 -0.1728"/><geometry><sphere radius="0.0273"/></geometry></collision>
    <collision><origin xyz="-0.0001 0.0363 -0.1735"/><geometry><sphere radius="0.0266"/></geometry></collision>
    <collision><origin xyz="-0.0219 -0.0135 0.0288"/><geometry><sphere radius="0.0264"/></geometry></collision>
    <collision><origin xyz="0.023 -0.0128 0.0319"/><geometry><sphere radius="0.0239"/></geometry></collision>
    <collision><origin xyz="-0.0196 -0.0404 -0.1774"/><geometry><sphere radius="0.0227"/></geometry></collision>
    <collision><origin xyz="0.0405 -0.0053 -0.1777"/><geometry><sphere radius="0.0224"/></geometry></collision>
    <collision><origin xyz="0.0169 -0.0421 -0.177"/><geometry><sphere radius="0.0224"/></geometry></collision>
    <collision><origin xyz="-0.036 0.0215 -0.1147"/><geometry><sphere radius="0.0206"/></geometry></collision>
    <collision><origin xyz="0.0358 0.0239 -0.1756"/><geometry><sphere radius="0.0200"/></geometry></collision>
    <collision><origin xyz="-0.0338 0.027 -0.1778"/><geometry><sphere radius="0.0197"/></geometry></collision>
    <collision><origin xyz="0.0268 0.0343 -0.1801"/><geometry><sphere radius="0.0196"/></geometry></collision>
    <collision><origin xyz="-0.0078 0.0422 -0.1813"/><geometry><sphere radius="0.0188"/></geometry></collision>
    <collision><origin xyz="0.0411 -0.0237 -0.1821"/><geometry><sphere radius="0.0175"/></geometry></collision>
    <collision><origin xyz="-0.0218 0.0399 -0.1822"/><geometry><sphere radius="0.0175"/></geometry></collision>
    <collision><origin xyz="-0.0449 -0.0133 -0.1829"/><geometry><sphere radius="0.0171"/></geometry></collision>
    <collision><origin xyz="0.045 0.0163 -0.1848"/><geometry><sphere radius="0.0153"/></geometry></collision>
    <collision><origin xyz="0.0483 -0.0001 -0.0121"/><geometry><sphere radius="0.0146"/></geometry></collision>
    <collision><origin xyz="0.0308 0.0388 -0.1864"/><geometry><sphere radius="0.0137"/></geometry></collision>
    <collision><origin xyz="0.0088 0.0461 -0.1867"/><geometry><sphere radius="0.0134"/></geometry></collision>
    <collision><origin xyz="0.0432 -0.0084 0.0261"/><geometry><sphere radius="0.0125"/></geometry></collision>
    <collision><origin xyz="-0.0442 0.0247 -0.1868"/><geometry><sphere radius="0.0122"/></geometry></collision>
    <collision><origin xyz="0.0481 0.0058 -0.1908"/><geometry><sphere radius="0.0093"/></geometry></collision>
    <collision><origin xyz="-0.0497 0.0095 -0.1911"/><geometry><sphere radius="0.0090"/></geometry></collision>
    <collision><origin xyz="0.0179 0.0517 -0.1919"/><geometry><sphere radius="0.0082"/></geometry></collision>
    <collision><origin xyz="-0.0347 0.0378 -0.192"/><geometry><sphere radius="0.0081"/></geometry></collision>
    <collision><origin xyz="-0.0544 -0.0031 -0.192"/><geometry><sphere radius="0.0081"/></geometry></collision>
    <collision><origin xyz="0.0448 0.0323 -0.192"/><geometry><sphere radius="0.0081"/></geometry></collision>
    <collision><origin xyz="-0.0004 0.0552 -0.192"/><geometry><sphere radius="0.0081"/></geometry></collision>
    <collision><origin xyz="-0.0523 0.0175 -0.192"/><geometry><sphere radius="0.0081"/></geometry></collision>
  </link>
  <link name="panda_link2">
    <inertial>
      <origin xyz="-0.003141 -0.02872 0.003495"/>
      <mass value="0.646926"/>
      <inertia ixx="0.007962" ixy="-0.003925" ixz="0.010254" iyy="0.02811" iyz="0.000704" izz="0.025995"/>
    </inertial>
    <collision><origin xyz="0.0006 -0.0011 0.0409"/><geometry><sphere radius="0.0625"/></geometry></collision>
    <collision><origin xyz="-0.0003 -0.1398 -0.0006"/><geometry><sphere radius="0.0621"/></geometry></collision>
    <collision><origin xyz="-0.001 -0.1398 0.0171"/><geometry><sphere radius="0.0620"/></geometry></collision>
    <collision><origin xyz="0.001 -0.0525 0.0241"/><geometry><sphere radius="0.0620"/></geometry></collision>
    <collision><origin xyz="0.0001 -0.0646 0.0469"/><geometry><sphere radius="0.0614"/></geometry></collision>
    <collision><origin xyz="0.0003 -0.0869 0.041"/><geometry><sphere radius="0.0612"/></geometry></collision>
    <collision><origin xyz="-0.0025 -0.1001 0.0087"/><geometry><sphere radius="0.0606"/></geometry></collision>
    <collision><origin xyz="-0.0003 -0.1082 0.0054"/><geometry><sphere radius="0.0606"/></geometry></collision>
    <collision><origin xyz="0.0001 -0.0007 0.0728"/><geometry><sphere radius="0.0603"/></geometry></collision>
    <collision><origin xyz="0.0005 -0.031 0.0617"/><geometry><sphere radius="0.0603"/></geometry></collision>
    <collision><origin xyz="0.0004 -0.1032 0.0355"/><geometry><sphere radius="0.0602"/></geometry></collision>
    <collision><origin xyz="0.0033 -0.0372 0.058"/><geometry><sphere radius="0.0578"/></geometry></collision>
    <collision><origin xyz="0.001 -0.0769 0.0044"/><geometry><sphere radius="0.0505"/></geometry></collision>
    <collision><origin xyz="-0.0128 -0.0375 0.0192"/><geometry><sphere radius="0.0503"/></geometry></collision>
    <collision><origin xyz="-0.0083 -0.0343 0.0734"/><geometry><sphere radius="0.0492"/></geometry></collision>
    <collision><origin xyz="0.0108 -0.1552 -0.0123"/><geometry><sphere radius="0.0467"/></geometry></collision>
    <collision><origin xyz="0.0203 -0.0699 0.003"/><geometry><sphere radius="0.0427"/></geometry></collision>
    <collision><origin xyz="0.0252 0.003 0.0207"/><geometry><sphere radius="0.0378"/></geometry></collision>
    <collision><origin xyz="0.0259 -0.0223 0.0118"/><geometry><sphere radius="0.0370"/></geometry></collision>
    <collision><origin xyz="-0.0271 -0.0632 0.0017"/><geometry><sphere radius="0.0359"/></geometry></collision>
    <collision><origin xyz="-0.0292 -0.0137 0.0104"/><geometry><sphere radius="0.0335"/></geometry></collision>
    <collision><origin xyz="0.0283 -0.0365 0.0024"/><geometry><sphere radius="0.0320"/></geometry></collision>
    <collision><origin xyz="0.0281 -0.1696 0.0216"/><geometry><sphere radius="0.0319"/></geometry></collision>
    <collision><origin xyz="-0.0286 0.0117 0.0155"/><geometry><sphere radius="0.0317"/></geometry></collision>
    <collision><origin xyz="-0.0184 -0.1717 -0.026"/><geometry><sphere radius="0.0304"/></geometry></collision>
    <collision><origin xyz="-0.001 -0.1713 -0.0335"/><geometry><sphere radius="0.0295"/></geometry></collision>
    <collision><origin xyz="0.0173 0.0297 0.0162"/><geometry><sphere radius="0.0288"/></geometry></collision>
    <collision><origin xyz="0.0338 -0.1734 -0.0078"/><geometry><sphere radius="0.0282"/></geometry></collision>
    <collision><origin xyz="0.0059 -0.174 0.0397"/><geometry><sphere radius="0.0281"/></geometry></collision>
    <collision><origin xyz="-0.0273 0.021 0.0136"/><geometry><sphere radius="0.0278"/></geometry></collision>
    <collision><origin xyz="0.009 0.0345 0.0148"/><geometry><sphere radius="0.0275"/></geometry></collision>
    <collision><origin xyz="-0.0267 -0.1768 0.0325"/><geometry><sphere radius="0.0253"/></geometry></collision>
    <collision><origin xyz="-0.0373 -0.1787 -0.0144"/><geometry><sphere radius="0.0231"/></geometry></collision>
    <collision><origin xyz="-0.0409 -0.1796 0.0021"/><geometry><sphere radius="0.0222"/></geometry></collision>
    <collision><origin xyz="0.0365 -0.1793 0.0237"/><geometry><sphere radius="0.0221"/></geometry></collision>
    <collision><origin xyz="0.0394 0.0118 0.0102"/><geometry><sphere radius="0.0215"/></geometry></collision>
    <collision><origin xyz="-0.014 0.0401 0.0105"/><geometry><sphere radius="0.0207"/></geometry></collision>
    <collision><origin xyz="0.0421 -0.1817 -0.0021"/><geometry><sphere radius="0.0204"/></geometry></collision>
    <collision><origin xyz="-0.0139 -0.1819 0.0428"/><geometry><sphere radius="0.0202"/></geometry></collision>
    <collision><origin xyz="-0.0246 0.0349 0.0085"/><geometry><sphere radius="0.0196"/></geometry></collision>
    <collision><origin xyz="0.014 -0.1825 -0.0414"/><geometry><sphere radius="0.0194"/></geometry></collision>
    <collision><origin xyz="-0.0409 -0.183 0.0178"/><geometry><sphere radius="0.0191"/></geometry></collision>
    <collision><origin xyz="0.0349 0.0265 0.0076"/><geometry><sphere radius="0.0190"/></geometry></collision>
    <collision><origin xyz="0.0274 -0.1829 0.0384"/><geometry><sphere radius="0.0188"/></geometry></collision>
    <collision><origin xyz="0.026 -0.1834 -0.0359"/><geometry><sphere radius="0.0187"/></geometry></collision>
    <collision><origin xyz="0.0364 -0.1818 -0.026"/><geometry><sphere radius="0.0183"/></geometry></collision>
    <collision><origin xyz="-0.0181 -0.1832 -0.0409"/><geometry><sphere radius="0.0181"/></geometry></collision>
    <collision><origin xyz="0.0446 -0.1846 0.0134"/><geometry><sphere radius="0.0172"/></geometry></collision>
    <collision><origin xyz="-0.0465 -0.1848 -0.0005"/><geometry><sphere radius="0.0165"/></geometry></collision>
    <collision><origin xyz="0.0464 -0.188 -0.015"/><geometry><sphere radius="0.0141"/></geometry></collision>
    <collision><origin xyz="0.016 -0.1889 0.0486"/><geometry><sphere radius="0.0132"/></geometry></collision>
    <collision><origin xyz="-0.036 -0.1895 -0.0353"/><geometry><sphere radius="0.0126"/></geometry></collision>
    <collision><origin xyz="0.0137 -0.1898 -0.049"/><geometry><sphere radius="0.0123"/></geometry></collision>
    <collision><origin xyz="-0.0513 0.0059 0.0049"/><geometry><sphere radius="0.0116"/></geometry></collision>
    <collision><origin xyz="-0.0424 -0.1908 -0.0188"/><geometry><sphere radius="0.0113"/></geometry></collision>
    <collision><origin xyz="-0.0047 -0.1903 -0.0514"/><geometry><sphere radius="0.0113"/></geometry></collision>
    <collision><origin xyz="-0.0028 0.0526 0.0023"/><geometry><sphere radius="0.0106"/></geometry></collision>
    <collision><origin xyz="-0.0249 -0.1933 -0.0442"/><geometry><sphere radius="0.0088"/></geometry></collision>
    <collision><origin xyz="-0.0467 -0.194 -0.0294"/><geometry><sphere radius="0.0081"/></geometry></collision>
  </link>
  <link name="panda_link3">
    <inertial>
      <origin xyz="0.027518 0.039252 -0.066502"/>
      <mass value="3.228604"/>
      <inertia ixx="0.037242" ixy="-0.004761" ixz="-0.011396" iyy="0.036155" iyz="-0.012805" izz="0.01083"/>
    </inertial>
    <collision><origin xyz="0.0488 0.0293 -0.0349"/><geometry><sphere radius="0.0640"/></geometry></collision>
    <collision><origin xyz="0.0566 0.0306 -0.0245"/><geometry><sphere radius="0.0627"/></geometry></collision>
    <collision><origin xyz="0.0664 0.0456 -0.0174"/><geometry><sphere radius="0.0608"/></geometry></collision>
    <collision><origin xyz="0.033 0.0234 -0.0591"/><geometry><sphere radius="0.0604"/></geometry></collision>
    <collision><origin xyz="0.0754 0.0519 -0.0077"/><geometry><sphere radius="0.0598"/></geometry></collision>
    <collision><origin xyz="0.0612 0.0436 -0.0261"/><geometry><sphere radius="0.0590"/></geometry></collision>
    <collision><origin xyz="0.046 0.0355 -0.0431"/><geometry><sphere radius="0.0588"/></geometry></collision>
    <collision><origin xyz="0.0264 0.0205 -0.0687"/><geometry><sphere radius="0.0584"/></geometry></collision>
    <collision><origin xyz="0.0822 0.0585 0.0005"/><geometry><sphere radius="0.0579"/></geometry></collision>
    <collision><origin xyz="0.0844 0.0374 -0.0008"/><geometry><sphere radius="0.0576"/></geometry></collision>
    <collision><origin xyz="0.0371 0.0269 -0.0327"/><geometry><sphere radius="0.0570"/></geometry></collision>
    <collision><origin xyz="0.0019 0.0014 -0.0695"/><geometry><sphere radius="0.0569"/></geometry></collision>
    <collision><origin xyz="0.0243 0.0119 -0.0424"/><geometry><sphere radius="0.0567"/></geometry></collision>
    <collision><origin xyz="0.0077 0.0014 -0.0709"/><geometry><sphere radius="0.0559"/></geometry></collision>
    <collision><origin xyz="0.0034 0.0018 -0.0554"/><geometry><sphere radius="0.0544"/></geometry></collision>
    <collision><origin xyz="0.0854 0.0621 -0.0018"/><geometry><sphere radius="0.0543"/></geometry></collision>
    <collision><origin xyz="0.0226 0.0256 -0.0735"/><geometry><sphere radius="0.0533"/></geometry></collision>
    <collision><origin xyz="0.0836 0.0312 0.0114"/><geometry><sphere radius="0.0484"/></geometry></collision>
    <collision><origin xyz="0.0357 0.0015 -0.0784"/><geometry><sphere radius="0.0476"/></geometry></collision>
    <collision><origin xyz="0.0487 0.007 -0.0651"/><geometry><sphere radius="0.0458"/></geometry></collision>
    <collision><origin xyz="0.0535 0.0174 -0.0027"/><geometry><sphere radius="0.0444"/></geometry></collision>
    <collision><origin xyz="0.0919 0.0704 0.0113"/><geometry><sphere radius="0.0420"/></geometry></collision>
    <collision><origin xyz="0.0132 -0.0051 -0.034"/><geometry><sphere radius="0.0401"/></geometry></collision>
    <collision><origin xyz="0.037 0.0114 -0.087"/><geometry><sphere radius="0.0401"/></geometry></collision>
    <collision><origin xyz="-0.0129 -0.014 -0.0871"/><geometry><sphere radius="0.0400"/></geometry></collision>
    <collision><origin xyz="0.0644 0.0066 -0.0555"/><geometry><sphere radius="0.0397"/></geometry></collision>
    <collision><origin xyz="0.0787 0.0118 -0.0387"/><geometry><sphere radius="0.0391"/></geometry></collision>
    <collision><origin xyz="0.1036 0.0242 0.0031"/><geometry><sphere radius="0.0389"/></geometry></collision>
    <collision><origin xyz="0.0303 0.0014 -0.0091"/><geometry><sphere radius="0.0346"/></geometry></collision>
    <collision><origin xyz="-0.0037 -0.0256 -0.0913"/><geometry><sphere radius="0.0337"/></geometry></collision>
    <collision><origin xyz="0.0706 0.0152 0.0253"/><geometry><sphere radius="0.0322"/></geometry></collision>
    <collision><origin xyz="-0.0134 0.0257 -0.0958"/><geometry><sphere radius="0.0313"/></geometry></collision>
    <collision><origin xyz="-0.0106 -0.0259 -0.0965"/><geometry><sphere radius="0.0306"/></geometry></collision>
    <collision><origin xyz="0.0954 0.0087 -0.0314"/><geometry><sphere radius="0.0304"/></geometry></collision>
    <collision><origin xyz="0.0361 -0.0174 -0.0965"/><geometry><sphere radius="0.0303"/></geometry></collision>
    <collision><origin xyz="0.105 0.0806 -0.0001"/><geometry><sphere radius="0.0302"/></geometry></collision>
    <collision><origin xyz="0.0118 0.041 -0.0986"/><geometry><sphere radius="0.0285"/></geometry></collision>
    <collision><origin xyz="-0.0283 -0.0159 -0.0977"/><geometry><sphere radius="0.0275"/></geometry></collision>
    <collision><origin xyz="-0.0325 0.0018 -0.0959"/><geometry><sphere radius="0.0275"/></geometry></collision>
    <collision><origin xyz="-0.0028 0.0386 -0.0997"/><geometry><sphere radius="0.0272"/></geometry></collision>
    <collision><origin xyz="-0.0303 0.0146 -0.1009"/><geometry><sphere radius="0.0262"/></geometry></collision>
    <collision><origin xyz="0.0985 0.0151 0.0312"/><geometry><sphere radius="0.0255"/></geometry></collision>
    <collision><origin xyz="0.0169 -0.03 -0.102"/><geometry><sphere radius="0.0251"/></geometry></collision>
    <collision><origin xyz="0.1175 0.0128 0.0065"/><geometry><sphere radius="0.0241"/></geometry></collision>
    <collision><origin xyz="0.1191 0.0117 0.0009"/><geometry><sphere radius="0.0232"/></geometry></collision>
    <collision><origin xyz="0.0535 0.006 0.0259"/><geometry><sphere radius="0.0225"/></geometry></collision>
    <collision><origin xyz="0.0447 -0.0077 -0.105"/><geometry><sphere radius="0.0221"/></geometry></collision>
    <collision><origin xyz="0.0854 0.0097 0.0369"/><geometry><sphere radius="0.0216"/></geometry></collision>
    <collision><origin xyz="0.119 0.0085 -0.0122"/><geometry><sphere radius="0.0208"/></geometry></collision>
    <collision><origin xyz="0.0413 0.0013 0.0185"/><geometry><sphere radius="0.0207"/></geometry></collision>
    <collision><origin xyz="0.0154 -0.037 -0.1064"/><geometry><sphere radius="0.0204"/></geometry></collision>
    <collision><origin xyz="0.1165 0.0071 -0.0217"/><geometry><sphere radius="0.0203"/></geometry></collision>
    <collision><origin xyz="-0.0402 -0.0046 -0.106"/><geometry><sphere radius="0.0202"/></geometry></collision>
    <collision><origin xyz="0.1104 0.0108 0.0297"/><geometry><sphere radius="0.0201"/></geometry></collision>
    <collision><origin xyz="0.1096 0.0103 0.0306"/><geometry><sphere radius="0.0199"/></geometry></collision>
    <collision><origin xyz="0.1171 0.0063 -0.0196"/><geometry><sphere radius="0.0195"/></geometry></collision>
    <collision><origin xyz="-0.0233 0.035 -0.1069"/><geometry><sphere radius="0.0188"/></geometry></collision>
    <collision><origin xyz="-0.0014 -0.0415 -0.1085"/><geometry><sphere radius="0.0186"/></geometry></collision>
    <collision><origin xyz="0.1247 0.0085 -0.0051"/><geometry><sphere radius="0.0184"/></geometry></collision>
    <collision><origin xyz="-0.0355 -0.0225 -0.1088"/><geometry><sphere radius="0.0183"/></geometry></collision>
    <collision><origin xyz="-0.0403 0.0129 -0.1073"/><geometry><sphere radius="0.0181"/></geometry></collision>
    <collision><origin xyz="0.0308 -0.0313 -0.1094"/><geometry><sphere radius="0.0177"/></geometry></collision>
    <collision><origin xyz="-0.007 0.0454 -0.1095"/><geometry><sphere radius="0.0176"/></geometry></collision>
    <collision><origin xyz="-0.0387 0.0215 -0.1099"/><geometry><sphere radius="0.0165"/></geometry></collision>
    <collision><origin xyz="-0.0149 -0.0422 -0.1072"/><geometry><sphere radius="0.0160"/></geometry></collision>
    <collision><origin xyz="0.0889 -0.0095 -0.0566"/><geometry><sphere radius="0.0157"/></geometry></collision>
    <collision><origin xyz="0.1231 0.0064 0.0157"/><geometry><sphere radius="0.0154"/></geometry></collision>
    <collision><origin xyz="0.1159 0.0067 0.0317"/><geometry><sphere radius="0.0148"/></geometry></collision>
    <collision><origin xyz="-0.0459 -0.0007 -0.1119"/><geometry><sphere radius="0.0147"/></geometry></collision>
    <collision><origin xyz="-0.0353 0.0314 -0.1137"/><geometry><sphere radius="0.0134"/></geometry></collision>
    <collision><origin xyz="0.0671 0.0055 0.0452"/><geometry><sphere radius="0.0131"/></geometry></collision>
    <collision><origin xyz="0.0311 -0.0369 -0.1142"/><geometry><sphere radius="0.0129"/></geometry></collision>
    <collision><origin xyz="-0.0291 -0.0381 -0.1144"/><geometry><sphere radius="0.0127"/></geometry></collision>
    <collision><origin xyz="0.0028 0.046 -0.1148"/><geometry><sphere radius="0.0123"/></geometry></collision>
    <collision><origin xyz="-0.0396 -0.0303 -0.1161"/><geometry><sphere radius="0.0109"/></geometry></collision>
    <collision><origin xyz="-0.0333 0.0377 -0.1143"/><geometry><sphere radius="0.0107"/></geometry></collision>
    <collision><origin xyz="-0.0435 -0.0242 -0.1165"/><geometry><sphere radius="0.0106"/></geometry></collision>
    <collision><origin xyz="-0.0193 -0.0439 -0.1167"/><geometry><sphere radius="0.0104"/></geometry></collision>
    <collision><origin xyz="0.0447 -0.0305 -0.1127"/><geometry><sphere radius="0.0102"/></geometry></collision>
    <collision><origin xyz="-0.0455 -0.014 -0.1171"/><geometry><sphere radius="0.0100"/></geometry></collision>
    <collision><origin xyz="0.0775 0.0027 0.0507"/><geometry><sphere radius="0.0099"/></geometry></collision>
    <collision><origin xyz="0.0244 -0.0455 -0.1176"/><geometry><sphere radius="0.0094"/></geometry></collision>
    <collision><origin xyz="-0.0155 0.0511 -0.1188"/><geometry><sphere radius="0.0083"/></geometry></collision>
    <collision><origin xyz="-0.0529 0.0112 -0.1201"/><geometry><sphere radius="0.0070"/></geometry></collision>
    <collision><origin xyz="0.0144 -0.0515 -0.121"/><geometry><sphere radius="0.0061"/></geometry></collision>
    <collision><origin xyz="-0.0263 0.0472 -0.121"/><geometry><sphere radius="0.0061"/></geometry></collision>
    <collision><origin xyz="0.0057 -0.0549 -0.121"/><geometry><sphere radius="0.0061"/></geometry></collision>
    <collision><origin xyz="-0.0109 -0.0535 -0.121"/><geometry><sphere radius="0.0061"/></geometry></collision>
    <collision><origin xyz="0.1292 0.0005 0.0291"/><geometry><sphere radius="0.0061"/></geometry></collision>
    <collision><origin xyz="-0.0546 -0.0076 -0.121"/><geometry><sphere radius="0.0061"/></geometry></collision>
    <collision><origin xyz="-0.051 0.0204 -0.121"/><geometry><sphere radius="0.0061"/></geometry></collision>
    <collision><origin xyz="-0.0017 -0.0548 -0.121"/><geometry><sphere radius="0.0061"/></geometry></collision>
    <collision><origin xyz="0.1025 0.0006 0.0515"/><geometry><sphere radius="0.0061"/></geometry></collision>
    <collision><origin xyz="0.0959 0.0006 0.0534"/><geometry><sphere radius="0.0061"/></geometry></collision>
    <collision><origin xyz="0.1108 0.0006 0.0473"/><geometry><sphere radius="0.0061"/></geometry></collision>
    <collision><origin xyz="0.0111 -0.0536 -0.117"/><geometry><sphere radius="0.0061"/></geometry></collision>
  </link>
  <link name="panda_link4">
    <inertial>
      <origin xyz="-0.05317 0.104419 0.027454"/>
      <mass value="3.587895"/>
      <inertia ixx="0.025853" ixy="0.007796" ixz="-0.001332" iyy="0.019552" iyz="0.008641" izz="0.028323"/>
    </inertial>
    <collision><origin xyz="-0.0344 0.0364 0.0285"/><geometry><sphere radius="0.0646"/></geometry></collision>
    <collision><origin xyz="-0.0203 0.0211 0.0417"/><geometry><sphere radius="0.0624"/></geometry></collision>
    <collision><origin xyz="-0.0557 0.068 0.0169"/><geometry><sphere radius="0.0615"/></geometry></collision>
    <collision><origin xyz="-0.0089 0.0097 0.0503"/><geometry><sphere radius="0.0602"/></geometry></collision>
    <collision><origin xyz="-0.0528 0.0433 0.0185"/><geometry><sphere radius="0.0599"/></geometry></collision>
    <collision><origin xyz="-0.0013 0.0023 0.0383"/><geometry><sphere radius="0.0593"/></geometry></collision>
    <collision><origin xyz="-0.0351 0.0441 0.0356"/><geometry><sphere radius="0.0591"/></geometry></collision>
    <collision><origin xyz="-0.0395 0.0498 0.0328"/><geometry><sphere radius="0.0590"/></geometry></collision>
    <collision><origin xyz="-0.0177 0.0117 0.0302"/><geometry><sphere radius="0.0580"/></geometry></collision>
    <collision><origin xyz="0.0002 0.0003 0.0589"/><geometry><sphere radius="0.0579"/></geometry></collision>
    <collision><origin xyz="0.0012 -0.0007 0.0597"/><geometry><sphere radius="0.0571"/></geometry></collision>
    <collision><origin xyz="-0.0821 0.0729 0.0008"/><geometry><sphere radius="0.0565"/></geometry></collision>
    <collision><origin xyz="-0.0764 0.0576 0.0035"/><geometry><sphere radius="0.0559"/></geometry></collision>
    <collision><origin xyz="-0.0791 0.0616 0.0019"/><geometry><sphere radius="0.0558"/></geometry></collision>
    <collision><origin xyz="-0.0686 0.0444 0.0033"/><geometry><sphere radius="0.0512"/></geometry></collision>
    <collision><origin xyz="-0.0478 0.082 0.0008"/><geometry><sphere radius="0.0477"/></geometry></collision>
    <collision><origin xyz="-0.0879 0.0836 -0.0124"/><geometry><sphere radius="0.0452"/></geometry></collision>
    <collision><origin xyz="-0.046 0.0141 0.0069"/><geometry><sphere radius="0.0421"/></geometry></collision>
    <collision><origin xyz="-0.1006 0.0885 0.0021"/><geometry><sphere radius="0.0411"/></geometry></collision>
    <collision><origin xyz="-0.0458 0.0889 0.0154"/><geometry><sphere radius="0.0407"/></geometry></collision>
    <collision><origin xyz="-0.02 0.0587 0.0056"/><geometry><sphere radius="0.0405"/></geometry></collision>
    <collision><origin xyz="-0.057 0.0902 0.0318"/><geometry><sphere radius="0.0394"/></geometry></collision>
    <collision><origin xyz="-0.0948 0.0493 -0.0051"/><geometry><sphere radius="0.0390"/></geometry></collision>
    <collision><origin xyz="0.0011 0.0351 0.0123"/><geometry><sphere radius="0.0382"/></geometry></collision>
    <collision><origin xyz="-0.0139 -0.0116 0.0741"/><geometry><sphere radius="0.0378"/></geometry></collision>
    <collision><origin xyz="-0.0425 0.0936 0.0053"/><geometry><sphere radius="0.0365"/></geometry></collision>
    <collision><origin xyz="-0.0332 -0.0063 0.01"/><geometry><sphere radius="0.0350"/></geometry></collision>
    <collision><origin xyz="-0.0782 0.0947 0.0358"/><geometry><sphere radius="0.0342"/></geometry></collision>
    <collision><origin xyz="-0.0071 0.0546 0.0017"/><geometry><sphere radius="0.0322"/></geometry></collision>
    <collision><origin xyz="-0.0987 0.0966 -0.0225"/><geometry><sphere radius="0.0322"/></geometry></collision>
    <collision><origin xyz="-0.0684 0.02 -0.0054"/><geometry><sphere radius="0.0316"/></geometry></collision>
    <collision><origin xyz="0.0078 -0.0274 0.0293"/><geometry><sphere radius="0.0315"/></geometry></collision>
    <collision><origin xyz="-0.0183 -0.023 0.0126"/><geometry><sphere radius="0.0310"/></geometry></collision>
    <collision><origin xyz="-0.0924 0.0992 -0.0276"/><geometry><sphere radius="0.0308"/></geometry></collision>
    <collision><origin xyz="0.0224 0.0207 0.0128"/><geometry><sphere radius="0.0303"/></geometry></collision>
    <collision><origin xyz="-0.1053 0.1006 0.0208"/><geometry><sphere radius="0.0295"/></geometry></collision>
    <collision><origin xyz="-0.1122 0.101 -0.0083"/><geometry><sphere radius="0.0291"/></geometry></collision>
    <collision><origin xyz="0.0248 -0.0196 0.0165"/><geometry><sphere radius="0.0287"/></geometry></collision>
    <collision><origin xyz="-0.064 0.1008 -0.027"/><geometry><sphere radius="0.0287"/></geometry></collision>
    <collision><origin xyz="-0.0509 0.1048 -0.0247"/><geometry><sphere radius="0.0253"/></geometry></collision>
    <collision><origin xyz="0.0023 -0.0367 0.0125"/><geometry><sphere radius="0.0240"/></geometry></collision>
    <collision><origin xyz="-0.0116 -0.0346 0.0101"/><geometry><sphere radius="0.0236"/></geometry></collision>
    <collision><origin xyz="-0.0716 0.1077 -0.0364"/><geometry><sphere radius="0.0224"/></geometry></collision>
    <collision><origin xyz="-0.0844 0.1081 0.044"/><geometry><sphere radius="0.0217"/></geometry></collision>
    <collision><origin xyz="0.0191 0.0377 0.0018"/><geometry><sphere radius="0.0215"/></geometry></collision>
    <collision><origin xyz="-0.0974 0.1093 0.0381"/><geometry><sphere radius="0.0208"/></geometry></collision>
    <collision><origin xyz="0.0402 -0.0016 0.0106"/><geometry><sphere radius="0.0207"/></geometry></collision>
    <collision><origin xyz="0.04 0.0081 0.0099"/><geometry><sphere radius="0.0201"/></geometry></collision>
    <collision><origin xyz="0.0405 -0.0082 0.0113"/><geometry><sphere radius="0.0195"/></geometry></collision>
    <collision><origin xyz="-0.1123 0.1092 0.0295"/><geometry><sphere radius="0.0188"/></geometry></collision>
    <collision><origin xyz="0.0391 -0.0163 0.0093"/><geometry><sphere radius="0.0184"/></geometry></collision>
    <collision><origin xyz="-0.0368 0.1126 -0.0151"/><geometry><sphere radius="0.0175"/></geometry></collision>
    <collision><origin xyz="-0.0158 0.0848 -0.015"/><geometry><sphere radius="0.0171"/></geometry></collision>
    <collision><origin xyz="-0.1257 0.1138 0.0082"/><geometry><sphere radius="0.0163"/></geometry></collision>
    <collision><origin xyz="-0.0993 0.114 -0.0396"/><geometry><sphere radius="0.0161"/></geometry></collision>
    <collision><origin xyz="-0.1148 0.1133 -0.0321"/><geometry><sphere radius="0.0152"/></geometry></collision>
    <collision><origin xyz="0.02 -0.041 0.0068"/><geometry><sphere radius="0.0152"/></geometry></collision>
    <collision><origin xyz="-0.0378 0.115 -0.0211"/><geometry><sphere radius="0.0151"/></geometry></collision>
    <collision><origin xyz="-0.1075 0.1152 -0.0384"/><geometry><sphere radius="0.0149"/></geometry></collision>
    <collision><origin xyz="0.0366 -0.0283 0.007"/><geometry><sphere radius="0.0147"/></geometry></collision>
    <collision><origin xyz="-0.125 0.1153 -0.0185"/><geometry><sphere radius="0.0146"/></geometry></collision>
    <collision><origin xyz="-0.1 0.1162 0.046"/><geometry><sphere radius="0.0131"/></geometry></collision>
    <collision><origin xyz="0.0059 -0.0478 0.005"/><geometry><sphere radius="0.0128"/></geometry></collision>
    <collision><origin xyz="-0.116 0.1174 0.0349"/><geometry><sphere radius="0.0127"/></geometry></collision>
    <collision><origin xyz="-0.073 0.1175 -0.0469"/><geometry><sphere radius="0.0127"/></geometry></collision>
    <collision><origin xyz="-0.0551 0.1179 -0.0415"/><geometry><sphere radius="0.0121"/></geometry></collision>
    <collision><origin xyz="-0.0895 0.1159 -0.0489"/><geometry><sphere radius="0.0116"/></geometry></collision>
    <collision><origin xyz="-0.06 0.1188 -0.0438"/><geometry><sphere radius="0.0113"/></geometry></collision>
    <collision><origin xyz="-0.1291 0.1189 0.0168"/><geometry><sphere radius="0.0112"/></geometry></collision>
    <collision><origin xyz="-0.0703 0.1189 0.0493"/><geometry><sphere radius="0.0112"/></geometry></collision>
    <collision><origin xyz="-0.1316 0.1191 -0.0056"/><geometry><sphere radius="0.0110"/></geometry></collision>
    <collision><origin xyz="-0.1242 0.1196 -0.0281"/><geometry><sphere radius="0.0105"/></geometry></collision>
    <collision><origin xyz="0.0459 0.018 0.0012"/><geometry><sphere radius="0.0099"/></geometry></collision>
    <collision><origin xyz="-0.1329 0.1205 -0.0104"/><geometry><sphere radius="0.0096"/></geometry></collision>
    <collision><origin xyz="-0.0878 0.1209 -0.0517"/><geometry><sphere radius="0.0092"/></geometry></collision>
    <collision><origin xyz="-0.0463 0.1216 -0.0379"/><geometry><sphere radius="0.0085"/></geometry></collision>
    <collision><origin xyz="-0.1116 0.1223 0.0431"/><geometry><sphere radius="0.0078"/></geometry></collision>
    <collision><origin xyz="-0.1267 0.1216 0.0294"/><geometry><sphere radius="0.0061"/></geometry></collision>
    <collision><origin xyz="0.0341 -0.0436 0.0005"/><geometry><sphere radius="0.0061"/></geometry></collision>
    <collision><origin xyz="-0.1009 0.124 -0.0514"/><geometry><sphere radius="0.0061"/></geometry></collision>
    <collision><origin xyz="-0.1376 0.124 0.0032"/><geometry><sphere radius="0.0061"/></geometry></collision>
    <collision><origin xyz="-0.1236 0.124 0.0256"/><geometry><sphere radius="0.0061"/></geometry></collision>
    <collision><origin xyz="-0.1291 0.1194 0.0294"/><geometry><sphere radius="0.0061"/></geometry></collision>
    <collision><origin xyz="-0.0803 0.124 -0.0549"/><geometry><sphere radius="0.0061"/></geometry></collision>
  </link>
  <link name="panda_link5">
    <inertial>
      <origin xyz="-0.011953 0.041065 -0.038437"/>
      <mass value="1.225946"/>
      <inertia ixx="0.035549" ixy="-0.002117" ixz="-0.004037" iyy="0.029474" iyz="0.000229" izz="0.008627"/>
    </inertial>
    <collision><origin xyz="0.0001 0.0155 -0.2052"/><geometry><sphere radius="0.0590"/></geometry></collision>
    <collision><origin xyz="0.0003 0.0181 -0.1964"/><geometry><sphere radius="0.0586"/></geometry></collision>
    <collision><origin xyz="0.0002 0.0052 -0.2083"/><geometry><sphere radius="0.0583"/></geometry></collision>
    <collision><origin xyz="0.0004 0.0302 -0.1689"/><geometry><sphere radius="0.0581"/></geometry></collision>
    <collision><origin xyz="0.0002 0.0396 -0.1321"/><geometry><sphere radius="0.0575"/></geometry></collision>
    <collision><origin xyz="0.0009 0.0401 -0.1396"/><geometry><sphere radius="0.0570"/></geometry></collision>
    <collision><origin xyz="0.0015 0.0123 -0.1833"/><geometry><sphere radius="0.0568"/></geometry></collision>
    <collision><origin xyz="-0.0006 0.0211 -0.1399"/><geometry><sphere radius="0.0566"/></geometry></collision>
    <collision><origin xyz="-0.0005 0.0541 -0.1024"/><geometry><sphere radius="0.0566"/></geometry></collision>
    <collision><origin xyz="0.0007 0.054 -0.1036"/><geometry><sphere radius="0.0564"/></geometry></collision>
    <collision><origin xyz="0.0003 0.0117 -0.1719"/><geometry><sphere radius="0.0556"/></geometry></collision>
    <collision><origin xyz="-0.0007 0.0222 -0.2097"/><geometry><sphere radius="0.0553"/></geometry></collision>
    <collision><origin xyz="-0.0011 0.0653 -0.0639"/><geometry><sphere radius="0.0551"/></geometry></collision>
    <collision><origin xyz="0.0007 0.038 -0.0685"/><geometry><sphere radius="0.0549"/></geometry></collision>
    <collision><origin xyz="0.0007 0.0233 -0.1235"/><geometry><sphere radius="0.0549"/></geometry></collision>
    <collision><origin xyz="-0.0019 0.0621 -0.0796"/><geometry><sphere radius="0.0547"/></geometry></collision>
    <collision><origin xyz="0.0007 0.0804 0.0003"/><geometry><sphere radius="0.0541"/></geometry></collision>
    <collision><origin xyz="-0.001 0.0563 -0.019"/><geometry><sphere radius="0.0537"/></geometry></collision>
    <collision><origin xyz="0.0025 0.0675 -0.0544"/><geometry><sphere radius="0.0536"/></geometry></collision>
    <collision><origin xyz="-0.0012 0.0478 -0.031"/><geometry><sphere radius="0.0535"/></geometry></collision>
    <collision><origin xyz="-0.0049 0.0002 -0.2127"/><geometry><sphere radius="0.0535"/></geometry></collision>
    <collision><origin xyz="-0.0027 0.0676 -0.0588"/><geometry><sphere radius="0.0534"/></geometry></collision>
    <collision><origin xyz="-0.0004 0.0532 -0.0001"/><geometry><sphere radius="0.0532"/></geometry></collision>
    <collision><origin xyz="0.0036 0.063 -0.0798"/><geometry><sphere radius="0.0532"/></geometry></collision>
    <collision><origin xyz="0.0026 0.0738 -0.0334"/><geometry><sphere radius="0.0531"/></geometry></collision>
    <collision><origin xyz="0 0.0506 -0.1389"/><geometry><sphere radius="0.0530"/></geometry></collision>
    <collision><origin xyz="-0.0006 0.0351 -0.1937"/><geometry><sphere radius="0.0516"/></geometry></collision>
    <collision><origin xyz="-0.0033 0.0263 -0.0988"/><geometry><sphere radius="0.0515"/></geometry></collision>
    <collision><origin xyz="-0.0066 0.013 -0.2158"/><geometry><sphere radius="0.0513"/></geometry></collision>
    <collision><origin xyz="0.0009 0.045 -0.1778"/><geometry><sphere radius="0.0488"/></geometry></collision>
    <collision><origin xyz="-0.0005 0.0854 0.0076"/><geometry><sphere radius="0.0487"/></geometry></collision>
    <collision><origin xyz="0.0035 0.0435 -0.0176"/><geometry><sphere radius="0.0481"/></geometry></collision>
    <collision><origin xyz="-0.0037 0.0854 0.0081"/><geometry><sphere radius="0.0474"/></geometry></collision>
    <collision><origin xyz="-0.0101 0.0106 -0.1512"/><geometry><sphere radius="0.0471"/></geometry></collision>
    <collision><origin xyz="-0.0082 0.087 0.0035"/><geometry><sphere radius="0.0464"/></geometry></collision>
    <collision><origin xyz="0.0087 0.0336 -0.0503"/><geometry><sphere radius="0.0463"/></geometry></collision>
    <collision><origin xyz="0.0088 0.037 -0.0345"/><geometry><sphere radius="0.0458"/></geometry></collision>
    <collision><origin xyz="0.0117 0.0084 -0.1503"/><geometry><sphere radius="0.0455"/></geometry></collision>
    <collision><origin xyz="0.0073 0.0674 -0.096"/><geometry><sphere radius="0.0453"/></geometry></collision>
    <collision><origin xyz="0.0104 0.0835 -0.0143"/><geometry><sphere radius="0.0451"/></geometry></collision>
    <collision><origin xyz="0.0046 0.0617 -0.1299"/><geometry><sphere radius="0.0443"/></geometry></collision>
    <collision><origin xyz="0.0106 0.0894 0.0018"/><geometry><sphere radius="0.0439"/></geometry></collision>
    <collision><origin xyz="-0.0139 0.003 -0.1728"/><geometry><sphere radius="0.0435"/></geometry></collision>
    <collision><origin xyz="-0.0156 0.0169 -0.2229"/><geometry><sphere radius="0.0432"/></geometry></collision>
    <collision><origin xyz="-0.0065 0.0283 -0.0581"/><geometry><sphere radius="0.0432"/></geometry></collision>
    <collision><origin xyz="0.0125 0.0155 -0.111"/><geometry><sphere radius="0.0431"/></geometry></collision>
    <collision><origin xyz="-0.0134 0.082 -0.032"/><geometry><sphere radius="0.0424"/></geometry></collision>
    <collision><origin xyz="-0.0011 0.0452 0.0123"/><geometry><sphere radius="0.0418"/></geometry></collision>
    <collision><origin xyz="0.0144 0.0114 -0.1229"/><geometry><sphere radius="0.0415"/></geometry></collision>
    <collision><origin xyz="0.0117 -0.0149 -0.2266"/><geometry><sphere radius="0.0396"/></geometry></collision>
    <collision><origin xyz="-0.0152 0.031 -0.0314"/><geometry><sphere radius="0.0384"/></geometry></collision>
    <collision><origin xyz="-0.0072 0.0525 -0.1858"/><geometry><sphere radius="0.0384"/></geometry></collision>
    <collision><origin xyz="0.0038 0.0413 0.0141"/><geometry><sphere radius="0.0380"/></geometry></collision>
    <collision><origin xyz="0.0179 0.0176 -0.0889"/><geometry><sphere radius="0.0378"/></geometry></collision>
    <collision><origin xyz="-0.0171 0.092 -0.0027"/><geometry><sphere radius="0.0375"/></geometry></collision>
    <collision><origin xyz="0.0163 0.0287 -0.0373"/><geometry><sphere radius="0.0375"/></geometry></collision>
    <collision><origin xyz="-0.0194 0.0071 -0.1277"/><geometry><sphere radius="0.0368"/></geometry></collision>
    <collision><origin xyz="-0.0193 0.0124 -0.1003"/><geometry><sphere radius="0.0361"/></geometry></collision>
    <collision><origin xyz="-0.0018 -0.0216 -0.221"/><geometry><sphere radius="0.0354"/></geometry></collision>
    <collision><origin xyz="0.0147 -0.0195 -0.2309"/><geometry><sphere radius="0.0350"/></geometry></collision>
    <collision><origin xyz="-0.0088 0.0621 -0.1698"/><geometry><sphere radius="0.0349"/></geometry></collision>
    <collision><origin xyz="0.0095 0.0622 -0.1673"/><geometry><sphere radius="0.0345"/></geometry></collision>
    <collision><origin xyz="-0.0228 -0.0105 -0.2341"/><geometry><sphere radius="0.0339"/></geometry></collision>
    <collision><origin xyz="-0.0231 0.0181 -0.0716"/><geometry><sphere radius="0.0320"/></geometry></collision>
    <collision><origin xyz="-0.0141 -0.025 -0.235"/><geometry><sphere radius="0.0312"/></geometry></collision>
    <collision><origin xyz="-0.0247 0.0201 -0.0503"/><geometry><sphere radius="0.0299"/></geometry></collision>
    <collision><origin xyz="0.0255 0.0148 -0.0776"/><geometry><sphere radius="0.0298"/></geometry></collision>
    <collision><origin xyz="0.0294 -0.0035 -0.2357"/><geometry><sphere radius="0.0298"/></geometry></collision>
    <collision><origin xyz="0.0227 0.0254 -0.0219"/><geometry><sphere radius="0.0296"/></geometry></collision>
    <collision><origin xyz="-0.0299 0.0124 -0.238"/><geometry><sphere radius="0.0293"/></geometry></collision>
    <collision><origin xyz="0.0042 -0.0309 -0.2376"/><geometry><sphere radius="0.0281"/></geometry></collision>
    <collision><origin xyz="0.0054 0.0404 -0.2364"/><geometry><sphere radius="0.0279"/></geometry></collision>
    <collision><origin xyz="0.0313 0.0151 -0.2378"/><geometry><sphere radius="0.0272"/></geometry></collision>
    <collision><origin xyz="-0.0282 0.0088 -0.0922"/><geometry><sphere radius="0.0270"/></geometry></collision>
    <collision><origin xyz="-0.0254 0.024 -0.0152"/><geometry><sphere radius="0.0260"/></geometry></collision>
    <collision><origin xyz="0.0289 0.0157 -0.0591"/><geometry><sphere radius="0.0258"/></geometry></collision>
    <collision><origin xyz="-0.0279 0.0252 -0.0142"/><geometry><sphere radius="0.0257"/></geometry></collision>
    <collision><origin xyz="-0.0345 -0.003 -0.2339"/><geometry><sphere radius="0.0247"/></geometry></collision>
    <collision><origin xyz="0.0229 0.0341 -0.2402"/><geometry><sphere radius="0.0245"/></geometry></collision>
    <collision><origin xyz="-0.0344 -0.0106 -0.2436"/><geometry><sphere radius="0.0239"/></geometry></collision>
    <collision><origin xyz="0.0314 0.0173 -0.0492"/><geometry><sphere radius="0.0231"/></geometry></collision>
    <collision><origin xyz="0.0349 -0.0124 -0.2423"/><geometry><sphere radius="0.0227"/></geometry></collision>
    <collision><origin xyz="0.0241 0.0941 0.0237"/><geometry><sphere radius="0.0227"/></geometry></collision>
    <collision><origin xyz="0.0303 0.0257 0.0014"/><geometry><sphere radius="0.0226"/></geometry></collision>
    <collision><origin xyz="-0.0015 0.0433 -0.2427"/><geometry><sphere radius="0.0225"/></geometry></collision>
    <collision><origin xyz="0.0233 -0.0292 -0.2433"/><geometry><sphere radius="0.0219"/></geometry></collision>
    <collision><origin xyz="-0.0316 0.0255 0.0015"/><geometry><sphere radius="0.0216"/></geometry></collision>
    <collision><origin xyz="-0.0348 0.0916 -0.025"/><geometry><sphere radius="0.0211"/></geometry></collision>
    <collision><origin xyz="-0.0322 0.017 -0.0314"/><geometry><sphere radius="0.0210"/></geometry></collision>
    <collision><origin xyz="-0.0266 0.0271 0.0181"/><geometry><sphere radius="0.0210"/></geometry></collision>
    <collision><origin xyz="0.0171 0.0336 0.0285"/><geometry><sphere radius="0.0201"/></geometry></collision>
    <collision><origin xyz="0.0378 0.0183 -0.2452"/><geometry><sphere radius="0.0196"/></geometry></collision>
    <collision><origin xyz="-0.0293 0.0322 -0.2468"/><geometry><sphere radius="0.0194"/></geometry></collision>
    <collision><origin xyz="0.0217 0.0847 -0.1266"/><geometry><sphere radius="0.0193"/></geometry></collision>
    <collision><origin xyz="-0.0204 0.0852 -0.1277"/><geometry><sphere radius="0.0193"/></geometry></collision>
    <collision><origin xyz="-0.0224 -0.0343 -0.2468"/><geometry><sphere radius="0.0191"/></geometry></collision>
    <collision><origin xyz="-0.019 0.0412 -0.2463"/><geometry><sphere radius="0.0191"/></geometry></collision>
    <collision><origin xyz="0.0291 0.0253 0.0192"/><geometry><sphere radius="0.0185"/></geometry></collision>
    <collision><origin xyz="0.0412 0.0045 -0.2464"/><geometry><sphere radius="0.0184"/></geometry></collision>
    <collision><origin xyz="0.0199 0.0809 -0.1529"/><geometry><sphere radius="0.0184"/></geometry></collision>
    <collision><origin xyz="0.0185 -0.0372 -0.2467"/><geometry><sphere radius="0.0183"/></geometry></collision>
    <collision><origin xyz="-0.0277 -0.0304 -0.249"/><geometry><sphere radius="0.0176"/></geometry></collision>
    <collision><origin xyz="-0.0161 -0.0393 -0.2481"/><geometry><sphere radius="0.0175"/></geometry></collision>
    <collision><origin xyz="-0.019 0.0262 0.0304"/><geometry><sphere radius="0.0174"/></geometry></collision>
    <collision><origin xyz="-0.0021 0.025 0.0363"/><geometry><sphere radius="0.0169"/></geometry></collision>
    <collision><origin xyz="0.0345 0.0238 0.0123"/><geometry><sphere radius="0.0167"/></geometry></collision>
    <collision><origin xyz="0.0335 -0.028 -0.2476"/><geometry><sphere radius="0.0165"/></geometry></collision>
    <collision><origin xyz="-0.0278 0.0249 0.0248"/><geometry><sphere radius="0.0159"/></geometry></collision>
    <collision><origin xyz="0.0074 -0.0436 -0.2492"/><geometry><sphere radius="0.0157"/></geometry></collision>
    <collision><origin xyz="-0.0436 0.0068 -0.2537"/><geometry><sphere radius="0.0155"/></geometry></collision>
    <collision><origin xyz="-0.0426 -0.0134 -0.2509"/><geometry><sphere radius="0.0154"/></geometry></collision>
    <collision><origin xyz="-0.0221 0.0832 -0.1546"/><geometry><sphere radius="0.0153"/></geometry></collision>
    <collision><origin xyz="0.0199 0.0258 0.0322"/><geometry><sphere radius="0.0151"/></geometry></collision>
    <collision><origin xyz="0.0332 0.0166 -0.0051"/><geometry><sphere radius="0.0148"/></geometry></collision>
    <collision><origin xyz="-0.0374 0.0211 0.0075"/><geometry><sphere radius="0.0147"/></geometry></collision>
    <collision><origin xyz="-0.0455 -0.0006 -0.2541"/><geometry><sphere radius="0.0143"/></geometry></collision>
    <collision><origin xyz="0.0117 0.0225 0.0368"/><geometry><sphere radius="0.0140"/></geometry></collision>
    <collision><origin xyz="-0.0376 0.0285 -0.2524"/><geometry><sphere radius="0.0137"/></geometry></collision>
    <collision><origin xyz="-0.0016 -0.0466 -0.2506"/><geometry><sphere radius="0.0133"/></geometry></collision>
    <collision><origin xyz="0.04 0.0265 -0.2511"/><geometry><sphere radius="0.0129"/></geometry></collision>
    <collision><origin xyz="0.0456 0.0167 -0.2502"/><geometry><sphere radius="0.0124"/></geometry></collision>
    <collision><origin xyz="-0.0131 0.0215 0.0386"/><geometry><sphere radius="0.0124"/></geometry></collision>
    <collision><origin xyz="-0.0047 -0.0468 -0.253"/><geometry><sphere radius="0.0119"/></geometry></collision>
    <collision><origin xyz="0.0417 0.015 -0.0196"/><geometry><sphere radius="0.0118"/></geometry></collision>
    <collision><origin xyz="0.0106 -0.0475 -0.2526"/><geometry><sphere radius="0.0114"/></geometry></collision>
    <collision><origin xyz="0.0433 -0.0225 -0.2533"/><geometry><sphere radius="0.0112"/></geometry></collision>
    <collision><origin xyz="-0.0426 0.0244 -0.2551"/><geometry><sphere radius="0.0110"/></geometry></collision>
    <collision><origin xyz="-0.0372 -0.0321 -0.2544"/><geometry><sphere radius="0.0106"/></geometry></collision>
    <collision><origin xyz="-0.0405 -0.0291 -0.2555"/><geometry><sphere radius="0.0101"/></geometry></collision>
    <collision><origin xyz="0.0432 0.0114 -0.0296"/><geometry><sphere radius="0.0098"/></geometry></collision>
    <collision><origin xyz="0.0475 -0.0158 -0.2546"/><geometry><sphere radius="0.0097"/></geometry></collision>
    <collision><origin xyz="0.0482 0.0139 -0.2551"/><geometry><sphere radius="0.0093"/></geometry></collision>
    <collision><origin xyz="0.0501 0.0054 -0.2551"/><geometry><sphere radius="0.0092"/></geometry></collision>
    <collision><origin xyz="0.0274 0.019 0.0343"/><geometry><sphere radius="0.0092"/></geometry></collision>
    <collision><origin xyz="0.0519 -0.0016 -0.2556"/><geometry><sphere radius="0.0082"/></geometry></collision>
    <collision><origin xyz="0.0191 -0.0514 -0.259"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="0.0543 -0.0101 -0.259"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="0.0194 0.0508 -0.259"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="0.0477 0.0139 -0.006"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="0.038 0.0391 -0.259"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="0.0426 -0.0348 -0.259"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="0.0266 -0.0478 -0.259"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="-0.0516 0.0185 -0.259"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="0.0031 -0.0551 -0.2589"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="-0.0118 -0.0539 -0.259"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="-0.0255 -0.0489 -0.259"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="0.0167 0.052 -0.259"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="0.0375 -0.0399 -0.259"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="-0.0342 -0.0428 -0.259"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="0.034 -0.0435 -0.259"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="-0.049 -0.0244 -0.259"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="0.0414 0.0359 -0.259"/><geometry><sphere radius="0.0051"/></geometry></collision>
  </link>
  <link name="panda_link6">
    <inertial>
      <origin xyz="0.060149 -0.014117 -0.010517"/>
      <mass value="1.666555"/>
      <inertia ixx="0.001964" ixy="0.000109" ixz="-0.001158" iyy="0.004354" iyz="0.000341" izz="0.005433"/>
    </inertial>
    <collision><origin xyz="0.0603 0.0106 0.0063"/><geometry><sphere radius="0.0488"/></geometry></collision>
    <collision><origin xyz="0.0873 -0.0077 0.0001"/><geometry><sphere radius="0.0487"/></geometry></collision>
    <collision><origin xyz="0.0858 0.009 0.0006"/><geometry><sphere radius="0.0486"/></geometry></collision>
    <collision><origin xyz="0.0408 -0.0069 0.0104"/><geometry><sphere radius="0.0485"/></geometry></collision>
    <collision><origin xyz="0.0311 0.0186 0.0112"/><geometry><sphere radius="0.0468"/></geometry></collision>
    <collision><origin xyz="0.0881 0.0346 0.0001"/><geometry><sphere radius="0.0465"/></geometry></collision>
    <collision><origin xyz="0.0508 0.0288 0.0074"/><geometry><sphere radius="0.0463"/></geometry></collision>
    <collision><origin xyz="0.038 0.0238 0.0094"/><geometry><sphere radius="0.0460"/></geometry></collision>
    <collision><origin xyz="0.0167 -0.0078 0.0155"/><geometry><sphere radius="0.0458"/></geometry></collision>
    <collision><origin xyz="0.0677 0.0408 0.0037"/><geometry><sphere radius="0.0451"/></geometry></collision>
    <collision><origin xyz="0.086 -0.011 0.0046"/><geometry><sphere radius="0.0448"/></geometry></collision>
    <collision><origin xyz="0.0306 0.013 0.0166"/><geometry><sphere radius="0.0443"/></geometry></collision>
    <collision><origin xyz="0.0077 0.011 0.016"/><geometry><sphere radius="0.0443"/></geometry></collision>
    <collision><origin xyz="0.0034 -0.0077 0.016"/><geometry><sphere radius="0.0441"/></geometry></collision>
    <collision><origin xyz="0.006 -0.0074 0.0132"/><geometry><sphere radius="0.0440"/></geometry></collision>
    <collision><origin xyz="-0.0061 -0.0052 0.015"/><geometry><sphere radius="0.0431"/></geometry></collision>
    <collision><origin xyz="0.0943 -0.0094 -0.0013"/><geometry><sphere radius="0.0424"/></geometry></collision>
    <collision><origin xyz="-0.0047 0.0092 0.0147"/><geometry><sphere radius="0.0421"/></geometry></collision>
    <collision><origin xyz="0.0681 -0.0147 0.0097"/><geometry><sphere radius="0.0417"/></geometry></collision>
    <collision><origin xyz="-0.0103 0.0024 0.0144"/><geometry><sphere radius="0.0416"/></geometry></collision>
    <collision><origin xyz="-0.0087 -0.0024 0.0164"/><geometry><sphere radius="0.0414"/></geometry></collision>
    <collision><origin xyz="0.0931 0.0404 0.0001"/><geometry><sphere radius="0.0410"/></geometry></collision>
    <collision><origin xyz="0.0714 -0.017 -0.0075"/><geometry><sphere radius="0.0380"/></geometry></collision>
    <collision><origin xyz="0.0397 -0.0184 0.0238"/><geometry><sphere radius="0.0358"/></geometry></collision>
    <collision><origin xyz="0.0486 0.0434 -0.0023"/><geometry><sphere radius="0.0347"/></geometry></collision>
    <collision><origin xyz="0.1032 -0.0225 0.0006"/><geometry><sphere radius="0.0337"/></geometry></collision>
    <collision><origin xyz="0.0595 0.0516 -0.0074"/><geometry><sphere radius="0.0309"/></geometry></collision>
    <collision><origin xyz="0.0914 0.0518 -0.0139"/><geometry><sphere radius="0.0299"/></geometry></collision>
    <collision><origin xyz="-0.0217 -0.0073 0.0047"/><geometry><sphere radius="0.0296"/></geometry></collision>
    <collision><origin xyz="0.0566 -0.0276 -0.0136"/><geometry><sphere radius="0.0287"/></geometry></collision>
    <collision><origin xyz="0.0997 -0.0286 0.0181"/><geometry><sphere radius="0.0275"/></geometry></collision>
    <collision><origin xyz="0.0634 -0.0283 0.0277"/><geometry><sphere radius="0.0275"/></geometry></collision>
    <collision><origin xyz="0.082 -0.0292 -0.0182"/><geometry><sphere radius="0.0273"/></geometry></collision>
    <collision><origin xyz="0.0584 -0.0294 -0.0149"/><geometry><sphere radius="0.0270"/></geometry></collision>
    <collision><origin xyz="0.005 0.0309 -0.002"/><geometry><sphere radius="0.0269"/></geometry></collision>
    <collision><origin xyz="0.0958 0.0536 0.0157"/><geometry><sphere radius="0.0266"/></geometry></collision>
    <collision><origin xyz="0.0343 0.0458 -0.0069"/><geometry><sphere radius="0.0263"/></geometry></collision>
    <collision><origin xyz="-0.0065 -0.0248 -0.002"/><geometry><sphere radius="0.0261"/></geometry></collision>
    <collision><origin xyz="0.0989 -0.0307 -0.0202"/><geometry><sphere radius="0.0257"/></geometry></collision>
    <collision><origin xyz="0.0252 -0.0285 -0.0101"/><geometry><sphere radius="0.0256"/></geometry></collision>
    <collision><origin xyz="-0.0132 0.0243 -0.0009"/><geometry><sphere radius="0.0247"/></geometry></collision>
    <collision><origin xyz="-0.0057 0.0296 -0.0024"/><geometry><sphere radius="0.0236"/></geometry></collision>
    <collision><origin xyz="0.0644 -0.0332 0.031"/><geometry><sphere radius="0.0231"/></geometry></collision>
    <collision><origin xyz="0.0717 0.0626 -0.0165"/><geometry><sphere radius="0.0227"/></geometry></collision>
    <collision><origin xyz="0.0826 0.0612 0.0218"/><geometry><sphere radius="0.0221"/></geometry></collision>
    <collision><origin xyz="0.0351 -0.0324 -0.0161"/><geometry><sphere radius="0.0220"/></geometry></collision>
    <collision><origin xyz="0.1152 -0.0339 0.0008"/><geometry><sphere radius="0.0219"/></geometry></collision>
    <collision><origin xyz="0.015 0.042 -0.007"/><geometry><sphere radius="0.0216"/></geometry></collision>
    <collision><origin xyz="0.0109 -0.0328 -0.0108"/><geometry><sphere radius="0.0207"/></geometry></collision>
    <collision><origin xyz="0.084 -0.0357 -0.0286"/><geometry><sphere radius="0.0203"/></geometry></collision>
    <collision><origin xyz="0.0608 -0.0349 0.035"/><geometry><sphere radius="0.0197"/></geometry></collision>
    <collision><origin xyz="0.1131 -0.0371 -0.0148"/><geometry><sphere radius="0.0193"/></geometry></collision>
    <collision><origin xyz="0.0551 -0.0375 -0.0225"/><geometry><sphere radius="0.0188"/></geometry></collision>
    <collision><origin xyz="0.0814 -0.0372 0.0326"/><geometry><sphere radius="0.0187"/></geometry></collision>
    <collision><origin xyz="0.1052 -0.0384 -0.0262"/><geometry><sphere radius="0.0174"/></geometry></collision>
    <collision><origin xyz="0.1136 -0.0377 0.0189"/><geometry><sphere radius="0.0172"/></geometry></collision>
    <collision><origin xyz="-0.0347 0.0044 -0.0058"/><geometry><sphere radius="0.0166"/></geometry></collision>
    <collision><origin xyz="0.1058 -0.0394 0.0276"/><geometry><sphere radius="0.0164"/></geometry></collision>
    <collision><origin xyz="0.1079 -0.04 0.0247"/><geometry><sphere radius="0.0164"/></geometry></collision>
    <collision><origin xyz="-0.0348 0.011 -0.0058"/><geometry><sphere radius="0.0162"/></geometry></collision>
    <collision><origin xyz="-0.0149 -0.0329 -0.0088"/><geometry><sphere radius="0.0162"/></geometry></collision>
    <collision><origin xyz="0.119 -0.0406 -0.0116"/><geometry><sphere radius="0.0158"/></geometry></collision>
    <collision><origin xyz="-0.0033 -0.0369 -0.0103"/><geometry><sphere radius="0.0157"/></geometry></collision>
    <collision><origin xyz="0.0414 -0.04 -0.0243"/><geometry><sphere radius="0.0150"/></geometry></collision>
    <collision><origin xyz="-0.0259 -0.0283 -0.0077"/><geometry><sphere radius="0.0145"/></geometry></collision>
    <collision><origin xyz="0.0938 -0.042 0.0342"/><geometry><sphere radius="0.0144"/></geometry></collision>
    <collision><origin xyz="0.0803 -0.042 0.0364"/><geometry><sphere radius="0.0144"/></geometry></collision>
    <collision><origin xyz="0.0697 -0.0421 -0.0302"/><geometry><sphere radius="0.0143"/></geometry></collision>
    <collision><origin xyz="0.1159 -0.0421 -0.0199"/><geometry><sphere radius="0.0143"/></geometry></collision>
    <collision><origin xyz="0.1209 -0.042 0.0127"/><geometry><sphere radius="0.0139"/></geometry></collision>
    <collision><origin xyz="0.0805 -0.0426 -0.0341"/><geometry><sphere radius="0.0139"/></geometry></collision>
    <collision><origin xyz="0.085 0.067 -0.0285"/><geometry><sphere radius="0.0136"/></geometry></collision>
    <collision><origin xyz="-0.0337 0.0208 -0.0078"/><geometry><sphere radius="0.0134"/></geometry></collision>
    <collision><origin xyz="-0.0377 0.0085 -0.0084"/><geometry><sphere radius="0.0133"/></geometry></collision>
    <collision><origin xyz="-0.0229 0.0313 -0.0096"/><geometry><sphere radius="0.0132"/></geometry></collision>
    <collision><origin xyz="0.0891 -0.0426 -0.0355"/><geometry><sphere radius="0.0132"/></geometry></collision>
    <collision><origin xyz="0.0636 -0.0427 -0.0317"/><geometry><sphere radius="0.0130"/></geometry></collision>
    <collision><origin xyz="0.0957 -0.0439 -0.0364"/><geometry><sphere radius="0.0119"/></geometry></collision>
    <collision><origin xyz="0.0232 -0.0413 -0.0223"/><geometry><sphere radius="0.0116"/></geometry></collision>
    <collision><origin xyz="-0.0378 -0.0166 -0.0099"/><geometry><sphere radius="0.0115"/></geometry></collision>
    <collision><origin xyz="0.0833 -0.0451 -0.0371"/><geometry><sphere radius="0.0114"/></geometry></collision>
    <collision><origin xyz="0.0895 -0.0453 0.039"/><geometry><sphere radius="0.0107"/></geometry></collision>
    <collision><origin xyz="-0.0381 -0.0191 -0.0109"/><geometry><sphere radius="0.0103"/></geometry></collision>
    <collision><origin xyz="0.1276 -0.0472 0.0041"/><geometry><sphere radius="0.0091"/></geometry></collision>
    <collision><origin xyz="-0.0422 -0.0015 -0.0124"/><geometry><sphere radius="0.0086"/></geometry></collision>
    <collision><origin xyz="0.1023 -0.0479 0.0376"/><geometry><sphere radius="0.0082"/></geometry></collision>
    <collision><origin xyz="0.1247 -0.0488 0.019"/><geometry><sphere radius="0.0075"/></geometry></collision>
    <collision><origin xyz="0.1295 -0.049 -0.0026"/><geometry><sphere radius="0.0072"/></geometry></collision>
    <collision><origin xyz="0.1273 -0.0484 -0.016"/><geometry><sphere radius="0.0065"/></geometry></collision>
    <collision><origin xyz="-0.0463 -0.0075 -0.0143"/><geometry><sphere radius="0.0057"/></geometry></collision>
    <collision><origin xyz="-0.0341 0.0298 -0.0152"/><geometry><sphere radius="0.0055"/></geometry></collision>
    <collision><origin xyz="0.1208 -0.0512 0.0286"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="0.1097 -0.0512 -0.0384"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="0.113 -0.0512 0.0364"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="0.118 -0.0512 -0.0314"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="-0.0384 -0.0281 -0.0148"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="0.1306 -0.0512 -0.0095"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="0.1035 -0.0512 -0.0409"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="0.1163 -0.0512 0.0332"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="-0.02 0.0423 -0.0161"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="0.1128 -0.0512 -0.0359"/><geometry><sphere radius="0.0051"/></geometry></collision>
  </link>
  <link name="panda_link7">
    <inertial>
      <origin xyz="0.010517 -0.004252 0.061597"/>
      <mass value="0.735522"/>
      <inertia ixx="0.012516" ixy="-0.000428" ixz="-0.001196" iyy="0.010027" iyz="-0.000741" izz="0.004815"/>
    </inertial>
    <collision><origin xyz="0.0068 0.0248 0.0794"/><geometry><sphere radius="0.0315"/></geometry></collision>
    <collision><origin xyz="-0.0103 0.0125 0.0794"/><geometry><sphere radius="0.0315"/></geometry></collision>
    <collision><origin xyz="0.0074 -0.0096 0.0794"/><geometry><sphere radius="0.0315"/></geometry></collision>
    <collision><origin xyz="-0.0157 0.0026 0.0793"/><geometry><sphere radius="0.0314"/></geometry></collision>
    <collision><origin xyz="0.023 0.0052 0.0795"/><geometry><sphere radius="0.0314"/></geometry></collision>
    <collision><origin xyz="0.009 0.0108 0.0792"/><geometry><sphere radius="0.0313"/></geometry></collision>
    <collision><origin xyz="0.0264 0.011 0.0792"/><geometry><sphere radius="0.0312"/></geometry></collision>
    <collision><origin xyz="-0.0149 -0.0149 0.0791"/><geometry><sphere radius="0.0312"/></geometry></collision>
    <collision><origin xyz="-0.0138 -0.0166 0.0806"/><geometry><sphere radius="0.0301"/></geometry></collision>
    <collision><origin xyz="0.0146 0.0326 0.0791"/><geometry><sphere radius="0.0300"/></geometry></collision>
    <collision><origin xyz="0.0258 0.029 0.0789"/><geometry><sphere radius="0.0298"/></geometry></collision>
    <collision><origin xyz="0.0143 -0.0115 0.0777"/><geometry><sphere radius="0.0297"/></geometry></collision>
    <collision><origin xyz="0.0063 -0.0173 0.0765"/><geometry><sphere radius="0.0286"/></geometry></collision>
    <collision><origin xyz="0.0131 -0.0172 0.0743"/><geometry><sphere radius="0.0263"/></geometry></collision>
    <collision><origin xyz="-0.0023 0.0253 0.0851"/><geometry><sphere radius="0.0258"/></geometry></collision>
    <collision><origin xyz="-0.0226 -0.0001 0.0855"/><geometry><sphere radius="0.0253"/></geometry></collision>
    <collision><origin xyz="0.0237 -0.0062 0.0853"/><geometry><sphere radius="0.0252"/></geometry></collision>
    <collision><origin xyz="0.0189 -0.0132 0.0858"/><geometry><sphere radius="0.0249"/></geometry></collision>
    <collision><origin xyz="0.0108 -0.0208 0.0861"/><geometry><sphere radius="0.0245"/></geometry></collision>
    <collision><origin xyz="-0.0119 -0.0226 0.0724"/><geometry><sphere radius="0.0244"/></geometry></collision>
    <collision><origin xyz="-0.0223 0.0092 0.0865"/><geometry><sphere radius="0.0237"/></geometry></collision>
    <collision><origin xyz="0.049 0.0273 0.0819"/><geometry><sphere radius="0.0236"/></geometry></collision>
    <collision><origin xyz="0.0279 0.0491 0.0816"/><geometry><sphere radius="0.0233"/></geometry></collision>
    <collision><origin xyz="0.0027 -0.0239 0.0876"/><geometry><sphere radius="0.0232"/></geometry></collision>
    <collision><origin xyz="0.0373 0.0118 0.0713"/><geometry><sphere radius="0.0232"/></geometry></collision>
    <collision><origin xyz="-0.0189 0.0142 0.088"/><geometry><sphere radius="0.0229"/></geometry></collision>
    <collision><origin xyz="0.0403 0.0125 0.0858"/><geometry><sphere radius="0.0222"/></geometry></collision>
    <collision><origin xyz="0.0296 0.0527 0.0825"/><geometry><sphere radius="0.0220"/></geometry></collision>
    <collision><origin xyz="0.0069 0.0379 0.0703"/><geometry><sphere radius="0.0214"/></geometry></collision>
    <collision><origin xyz="0.0035 0.035 0.088"/><geometry><sphere radius="0.0211"/></geometry></collision>
    <collision><origin xyz="0.0458 0.0412 0.0834"/><geometry><sphere radius="0.0208"/></geometry></collision>
    <collision><origin xyz="-0.0175 0.021 0.0884"/><geometry><sphere radius="0.0206"/></geometry></collision>
    <collision><origin xyz="-0.006 -0.027 0.0884"/><geometry><sphere radius="0.0206"/></geometry></collision>
    <collision><origin xyz="0.0105 0.0413 0.0875"/><geometry><sphere radius="0.0205"/></geometry></collision>
    <collision><origin xyz="0.0574 0.0325 0.0836"/><geometry><sphere radius="0.0199"/></geometry></collision>
    <collision><origin xyz="-0.0045 0.0305 0.0674"/><geometry><sphere radius="0.0195"/></geometry></collision>
    <collision><origin xyz="-0.0265 -0.0253 0.0828"/><geometry><sphere radius="0.0192"/></geometry></collision>
    <collision><origin xyz="0.0319 0.0582 0.0842"/><geometry><sphere radius="0.0192"/></geometry></collision>
    <collision><origin xyz="0.0393 0.0048 0.0888"/><geometry><sphere radius="0.0188"/></geometry></collision>
    <collision><origin xyz="-0.0272 0.0094 0.0905"/><geometry><sphere radius="0.0182"/></geometry></collision>
    <collision><origin xyz="0.0614 0.0347 0.0844"/><geometry><sphere radius="0.0182"/></geometry></collision>
    <collision><origin xyz="0.0422 0.0516 0.0818"/><geometry><sphere radius="0.0180"/></geometry></collision>
    <collision><origin xyz="-0.0008 -0.0303 0.0657"/><geometry><sphere radius="0.0177"/></geometry></collision>
    <collision><origin xyz="0.0339 0.0623 0.0849"/><geometry><sphere radius="0.0174"/></geometry></collision>
    <collision><origin xyz="-0.0279 0.013 0.0652"/><geometry><sphere radius="0.0173"/></geometry></collision>
    <collision><origin xyz="-0.0237 0.0198 0.0689"/><geometry><sphere radius="0.0172"/></geometry></collision>
    <collision><origin xyz="0.0572 0.0457 0.0845"/><geometry><sphere radius="0.0170"/></geometry></collision>
    <collision><origin xyz="0.0243 0.056 0.0775"/><geometry><sphere radius="0.0169"/></geometry></collision>
    <collision><origin xyz="-0.0017 0.0375 0.0649"/><geometry><sphere radius="0.0167"/></geometry></collision>
    <collision><origin xyz="0.0331 0.0624 0.0815"/><geometry><sphere radius="0.0163"/></geometry></collision>
    <collision><origin xyz="0.0664 0.0374 0.0846"/><geometry><sphere radius="0.0161"/></geometry></collision>
    <collision><origin xyz="0.0388 0.0671 0.0852"/><geometry><sphere radius="0.0158"/></geometry></collision>
    <collision><origin xyz="-0.0317 -0.0062 0.0637"/><geometry><sphere radius="0.0158"/></geometry></collision>
    <collision><origin xyz="0.0472 0.0592 0.0855"/><geometry><sphere radius="0.0157"/></geometry></collision>
    <collision><origin xyz="-0.0215 -0.0279 0.0635"/><geometry><sphere radius="0.0155"/></geometry></collision>
    <collision><origin xyz="0.0142 0.0503 0.0704"/><geometry><sphere radius="0.0154"/></geometry></collision>
    <collision><origin xyz="-0.0269 -0.0232 0.0637"/><geometry><sphere radius="0.0154"/></geometry></collision>
    <collision><origin xyz="-0.0304 -0.0174 0.063"/><geometry><sphere radius="0.0151"/></geometry></collision>
    <collision><origin xyz="0.0574 0.0514 0.0861"/><geometry><sphere radius="0.0149"/></geometry></collision>
    <collision><origin xyz="0.0293 -0.0159 0.0628"/><geometry><sphere radius="0.0149"/></geometry></collision>
    <collision><origin xyz="0.0557 0.0206 0.0899"/><geometry><sphere radius="0.0149"/></geometry></collision>
    <collision><origin xyz="0.0203 0.0557 0.09"/><geometry><sphere radius="0.0147"/></geometry></collision>
    <collision><origin xyz="0.0351 -0.0093 0.0624"/><geometry><sphere radius="0.0141"/></geometry></collision>
    <collision><origin xyz="-0.0339 -0.0013 0.0624"/><geometry><sphere radius="0.0141"/></geometry></collision>
    <collision><origin xyz="0.0699 0.0388 0.0863"/><geometry><sphere radius="0.0137"/></geometry></collision>
    <collision><origin xyz="0.0404 -0.0018 0.0613"/><geometry><sphere radius="0.0133"/></geometry></collision>
    <collision><origin xyz="0.038 0.0706 0.0877"/><geometry><sphere radius="0.0130"/></geometry></collision>
    <collision><origin xyz="0.0527 0.012 0.0688"/><geometry><sphere radius="0.0124"/></geometry></collision>
    <collision><origin xyz="-0.0197 -0.0307 0.0603"/><geometry><sphere radius="0.0124"/></geometry></collision>
    <collision><origin xyz="0.034 -0.0145 0.0605"/><geometry><sphere radius="0.0121"/></geometry></collision>
    <collision><origin xyz="-0.0164 0.0326 0.0598"/><geometry><sphere radius="0.0119"/></geometry></collision>
    <collision><origin xyz="0.0159 -0.0316 0.0594"/><geometry><sphere radius="0.0114"/></geometry></collision>
    <collision><origin xyz="-0.0214 0.03 0.06"/><geometry><sphere radius="0.0112"/></geometry></collision>
    <collision><origin xyz="-0.035 0.011 0.0591"/><geometry><sphere radius="0.0112"/></geometry></collision>
    <collision><origin xyz="0.0609 0.0209 0.0732"/><geometry><sphere radius="0.0109"/></geometry></collision>
    <collision><origin xyz="-0.0358 -0.0143 0.0919"/><geometry><sphere radius="0.0109"/></geometry></collision>
    <collision><origin xyz="0.0657 0.0274 0.0752"/><geometry><sphere radius="0.0106"/></geometry></collision>
    <collision><origin xyz="-0.016 -0.0354 0.0598"/><geometry><sphere radius="0.0105"/></geometry></collision>
    <collision><origin xyz="0.0333 -0.018 0.0584"/><geometry><sphere radius="0.0105"/></geometry></collision>
    <collision><origin xyz="0.0108 -0.0361 0.0587"/><geometry><sphere radius="0.0102"/></geometry></collision>
    <collision><origin xyz="0.0679 0.0294 0.0895"/><geometry><sphere radius="0.0100"/></geometry></collision>
    <collision><origin xyz="-0.0095 0.0401 0.0585"/><geometry><sphere radius="0.0100"/></geometry></collision>
    <collision><origin xyz="0.0319 -0.0198 0.0579"/><geometry><sphere radius="0.0100"/></geometry></collision>
    <collision><origin xyz="-0.0299 0.0239 0.0577"/><geometry><sphere radius="0.0098"/></geometry></collision>
    <collision><origin xyz="0.0248 -0.0283 0.0576"/><geometry><sphere radius="0.0097"/></geometry></collision>
    <collision><origin xyz="-0.0207 0.0327 0.0585"/><geometry><sphere radius="0.0094"/></geometry></collision>
    <collision><origin xyz="0.0249 -0.0295 0.0939"/><geometry><sphere radius="0.0093"/></geometry></collision>
    <collision><origin xyz="-0.0385 -0.0006 0.0572"/><geometry><sphere radius="0.0092"/></geometry></collision>
    <collision><origin xyz="0.0126 -0.0362 0.0567"/><geometry><sphere radius="0.0087"/></geometry></collision>
    <collision><origin xyz="0.0415 -0.0101 0.0931"/><geometry><sphere radius="0.0084"/></geometry></collision>
    <collision><origin xyz="-0.0394 -0.0072 0.0599"/><geometry><sphere radius="0.0081"/></geometry></collision>
    <collision><origin xyz="-0.0058 -0.0396 0.0558"/><geometry><sphere radius="0.0079"/></geometry></collision>
    <collision><origin xyz="-0.0352 0.0194 0.0557"/><geometry><sphere radius="0.0077"/></geometry></collision>
    <collision><origin xyz="-0.0284 0.0282 0.0554"/><geometry><sphere radius="0.0074"/></geometry></collision>
    <collision><origin xyz="0.0656 0.0498 0.0929"/><geometry><sphere radius="0.0072"/></geometry></collision>
    <collision><origin xyz="0.0044 -0.0407 0.055"/><geometry><sphere radius="0.0070"/></geometry></collision>
    <collision><origin xyz="-0.0113 -0.0375 0.0548"/><geometry><sphere radius="0.0069"/></geometry></collision>
    <collision><origin xyz="0.0302 -0.0283 0.055"/><geometry><sphere radius="0.0065"/></geometry></collision>
    <collision><origin xyz="-0.0433 0.0017 0.0526"/><geometry><sphere radius="0.0046"/></geometry></collision>
    <collision><origin xyz="-0.0408 -0.0148 0.054"/><geometry><sphere radius="0.0046"/></geometry></collision>
    <collision><origin xyz="-0.0033 -0.0432 0.0524"/><geometry><sphere radius="0.0044"/></geometry></collision>
    <collision><origin xyz="-0.043 -0.0083 0.0521"/><geometry><sphere radius="0.0041"/></geometry></collision>
    <collision><origin xyz="0.0226 -0.0374 0.0521"/><geometry><sphere radius="0.0041"/></geometry></collision>
    <collision><origin xyz="-0.0433 0.0085 0.0521"/><geometry><sphere radius="0.0041"/></geometry></collision>
    <collision><origin xyz="0.0185 -0.04 0.0521"/><geometry><sphere radius="0.0041"/></geometry></collision>
    <collision><origin xyz="-0.0272 0.0345 0.0521"/><geometry><sphere radius="0.0041"/></geometry></collision>
  </link>
  <link name="panda_hand">
    <inertial>
      <origin xyz="-0.01 0 0.03"/>
      <mass value="0.73"/>
      <inertia ixx="0.001" ixy="0" ixz="0" iyy="0.0025" iyz="0" izz="0.0017"/>
    </inertial>
    <collision><origin xyz="-0.0001 0.0068 0.0116"/><geometry><sphere radius="0.0328"/></geometry></collision>
    <collision><origin xyz="-0.0002 -0.0103 0.0102"/><geometry><sphere radius="0.0327"/></geometry></collision>
    <collision><origin xyz="0.0001 0.0251 0.0134"/><geometry><sphere radius="0.0321"/></geometry></collision>
    <collision><origin xyz="0.0015 -0.0088 0.0103"/><geometry><sphere radius="0.0317"/></geometry></collision>
    <collision><origin xyz="-0.0013 -0.0049 0.0094"/><geometry><sphere radius="0.0317"/></geometry></collision>
    <collision><origin xyz="-0.0005 -0.0262 0.0088"/><geometry><sphere radius="0.0306"/></geometry></collision>
    <collision><origin xyz="0.0004 -0.0299 0.0194"/><geometry><sphere radius="0.0303"/></geometry></collision>
    <collision><origin xyz="-0.0036 0.0146 0.0098"/><geometry><sphere radius="0.0298"/></geometry></collision>
    <collision><origin xyz="0.001 0.0432 0.0137"/><geometry><sphere radius="0.0298"/></geometry></collision>
    <collision><origin xyz="-0.0003 -0.0341 0.008"/><geometry><sphere radius="0.0295"/></geometry></collision>
    <collision><origin xyz="-0.0001 0.0408 0.0274"/><geometry><sphere radius="0.0290"/></geometry></collision>
    <collision><origin xyz="0.0004 -0.0243 0.027"/><geometry><sphere radius="0.0288"/></geometry></collision>
    <collision><origin xyz="0.0002 -0.0028 0.0285"/><geometry><sphere radius="0.0286"/></geometry></collision>
    <collision><origin xyz="-0.0001 0.0561 0.0248"/><geometry><sphere radius="0.0285"/></geometry></collision>
    <collision><origin xyz="-0.0001 -0.0462 0.0268"/><geometry><sphere radius="0.0283"/></geometry></collision>
    <collision><origin xyz="0 0.0219 0.0309"/><geometry><sphere radius="0.0281"/></geometry></collision>
    <collision><origin xyz="0.0005 0.0695 0.0162"/><geometry><sphere radius="0.0281"/></geometry></collision>
    <collision><origin xyz="0.0055 0.0156 0.0091"/><geometry><sphere radius="0.0279"/></geometry></collision>
    <collision><origin xyz="-0.0001 -0.0472 0.0311"/><geometry><sphere radius="0.0279"/></geometry></collision>
    <collision><origin xyz="0.0004 -0.0466 0.0076"/><geometry><sphere radius="0.0273"/></geometry></collision>
    <collision><origin xyz="0.0006 -0.0225 0.0337"/><geometry><sphere radius="0.0269"/></geometry></collision>
    <collision><origin xyz="0 0.0741 0.0285"/><geometry><sphere radius="0.0268"/></geometry></collision>
    <collision><origin xyz="-0.0077 0.0251 0.007"/><geometry><sphere radius="0.0253"/></geometry></collision>
    <collision><origin xyz="-0.004 0.0648 0.0122"/><geometry><sphere radius="0.0251"/></geometry></collision>
    <collision><origin xyz="-0.0001 -0.0613 0.0065"/><geometry><sphere radius="0.0251"/></geometry></collision>
    <collision><origin xyz="-0.0002 -0.0646 0.0184"/><geometry><sphere radius="0.0251"/></geometry></collision>
    <collision><origin xyz="-0.0042 0.0087 0.0278"/><geometry><sphere radius="0.0249"/></geometry></collision>
    <collision><origin xyz="0.0001 0.0434 0.0443"/><geometry><sphere radius="0.0247"/></geometry></collision>
    <collision><origin xyz="0 0.0597 0.0445"/><geometry><sphere radius="0.0247"/></geometry></collision>
    <collision><origin xyz="0.0006 -0.0517 0.0429"/><geometry><sphere radius="0.0247"/></geometry></collision>
    <collision><origin xyz="0.0003 -0.07 0.031"/><geometry><sphere radius="0.0244"/></geometry></collision>
    <collision><origin xyz="0.0004 0.0249 0.0445"/><geometry><sphere radius="0.0244"/></geometry></collision>
    <collision><origin xyz="0 -0.0093 0.0452"/><geometry><sphere radius="0.0243"/></geometry></collision>
    <collision><origin xyz="0.0004 -0.0288 -0.001"/><geometry><sphere radius="0.0243"/></geometry></collision>
    <collision><origin xyz="-0.0002 0.0783 0.045"/><geometry><sphere radius="0.0243"/></geometry></collision>
    <collision><origin xyz="0.0007 -0.0571 0.0443"/><geometry><sphere radius="0.0243"/></geometry></collision>
    <collision><origin xyz="-0.0011 -0.0647 0.042"/><geometry><sphere radius="0.0242"/></geometry></collision>
    <collision><origin xyz="-0.0009 -0.043 0.0441"/><geometry><sphere radius="0.0241"/></geometry></collision>
    <collision><origin xyz="-0.0008 -0.0275 0.0444"/><geometry><sphere radius="0.0241"/></geometry></collision>
    <collision><origin xyz="0.0024 -0.0338 0.0387"/><geometry><sphere radius="0.0240"/></geometry></collision>
    <collision><origin xyz="0.0042 0.0583 0.0293"/><geometry><sphere radius="0.0239"/></geometry></collision>
    <collision><origin xyz="-0.0003 0.0092 0.0457"/><geometry><sphere radius="0.0239"/></geometry></collision>
    <collision><origin xyz="0.0093 0.021 0.0047"/><geometry><sphere radius="0.0235"/></geometry></collision>
    <collision><origin xyz="-0.0082 0.0278 0.0045"/><geometry><sphere radius="0.0228"/></geometry></collision>
    <collision><origin xyz="-0.0017 -0.0708 0.0442"/><geometry><sphere radius="0.0227"/></geometry></collision>
    <collision><origin xyz="0.0003 -0.0819 0.0469"/><geometry><sphere radius="0.0226"/></geometry></collision>
    <collision><origin xyz="0.0012 -0.0731 0.014"/><geometry><sphere radius="0.0224"/></geometry></collision>
    <collision><origin xyz="0.012 0.0031 0.0068"/><geometry><sphere radius="0.0223"/></geometry></collision>
    <collision><origin xyz="0.006 0.0633 0.009"/><geometry><sphere radius="0.0222"/></geometry></collision>
    <collision><origin xyz="-0.0002 -0.0843 0.0199"/><geometry><sphere radius="0.0220"/></geometry></collision>
    <collision><origin xyz="-0.0097 0.0436 0.0062"/><geometry><sphere radius="0.0220"/></geometry></collision>
    <collision><origin xyz="0.0002 -0.0794 0.0025"/><geometry><sphere radius="0.0214"/></geometry></collision>
    <collision><origin xyz="0.0036 0.0728 0.0096"/><geometry><sphere radius="0.0214"/></geometry></collision>
    <collision><origin xyz="-0.0013 -0.0161 -0.0036"/><geometry><sphere radius="0.0213"/></geometry></collision>
    <collision><origin xyz="-0.002 0.0215 0.0486"/><geometry><sphere radius="0.0209"/></geometry></collision>
    <collision><origin xyz="-0.0018 -0.0848 0.0322"/><geometry><sphere radius="0.0206"/></geometry></collision>
    <collision><origin xyz="-0.014 0.005 0.0064"/><geometry><sphere radius="0.0206"/></geometry></collision>
    <collision><origin xyz="0.0122 0.0362 0.004"/><geometry><sphere radius="0.0202"/></geometry></collision>
    <collision><origin xyz="0.0001 -0.0867 0.0104"/><geometry><sphere radius="0.0197"/></geometry></collision>
    <collision><origin xyz="-0.0011 0.0844 0.0495"/><geometry><sphere radius="0.0193"/></geometry></collision>
    <collision><origin xyz="0.0002 -0.0657 -0.005"/><geometry><sphere radius="0.0190"/></geometry></collision>
    <collision><origin xyz="-0.0101 -0.0388 0.0287"/><geometry><sphere radius="0.0190"/></geometry></collision>
    <collision><origin xyz="0.0034 -0.0873 0.035"/><geometry><sphere radius="0.0181"/></geometry></collision>
    <collision><origin xyz="-0.0022 -0.0532 -0.007"/><geometry><sphere radius="0.0178"/></geometry></collision>
    <collision><origin xyz="-0.0067 -0.0436 0.0484"/><geometry><sphere radius="0.0174"/></geometry></collision>
    <collision><origin xyz="-0.0062 0.0064 0.0526"/><geometry><sphere radius="0.0168"/></geometry></collision>
    <collision><origin xyz="-0.0017 -0.0382 -0.0095"/><geometry><sphere radius="0.0168"/></geometry></collision>
    <collision><origin xyz="-0.0141 0.0571 0.0033"/><geometry><sphere radius="0.0167"/></geometry></collision>
    <collision><origin xyz="0.0097 0.0843 0.0231"/><geometry><sphere radius="0.0166"/></geometry></collision>
    <collision><origin xyz="0.0147 0.0535 0.0019"/><geometry><sphere radius="0.0164"/></geometry></collision>
    <collision><origin xyz="0.0067 -0.0211 0.0527"/><geometry><sphere radius="0.0164"/></geometry></collision>
    <collision><origin xyz="0.0147 0.045 0.0004"/><geometry><sphere radius="0.0162"/></geometry></collision>
    <collision><origin xyz="0.0061 0.0878 0.0524"/><geometry><sphere radius="0.0161"/></geometry></collision>
    <collision><origin xyz="0.0115 0.0827 0.012"/><geometry><sphere radius="0.0158"/></geometry></collision>
    <collision><origin xyz="0.0065 -0.0723 0.0537"/><geometry><sphere radius="0.0158"/></geometry></collision>
    <collision><origin xyz="-0.0068 -0.0618 0.0537"/><geometry><sphere radius="0.0158"/></geometry></collision>
    <collision><origin xyz="0.0071 -0.0613 0.0536"/><geometry><sphere radius="0.0157"/></geometry></collision>
    <collision><origin xyz="-0.0068 0.0872 0.0541"/><geometry><sphere radius="0.0153"/></geometry></collision>
    <collision><origin xyz="0.0002 -0.0538 -0.0125"/><geometry><sphere radius="0.0153"/></geometry></collision>
    <collision><origin xyz="-0.001 -0.0618 -0.0115"/><geometry><sphere radius="0.0153"/></geometry></collision>
    <collision><origin xyz="0.0002 -0.0903 -0.0019"/><geometry><sphere radius="0.0152"/></geometry></collision>
    <collision><origin xyz="-0.0133 0.083 0.0107"/><geometry><sphere radius="0.0149"/></geometry></collision>
    <collision><origin xyz="-0.0075 0.0143 0.0546"/><geometry><sphere radius="0.0148"/></geometry></collision>
    <collision><origin xyz="-0.0168 0.0478 0.0007"/><geometry><sphere radius="0.0148"/></geometry></collision>
    <collision><origin xyz="0.0002 -0.0448 -0.0131"/><geometry><sphere radius="0.0148"/></geometry></collision>
    <collision><origin xyz="0.008 -0.0166 0.0542"/><geometry><sphere radius="0.0147"/></geometry></collision>
    <collision><origin xyz="-0.008 -0.0522 0.0543"/><geometry><sphere radius="0.0147"/></geometry></collision>
    <collision><origin xyz="-0.0072 -0.0884 0.0549"/><geometry><sphere radius="0.0145"/></geometry></collision>
    <collision><origin xyz="-0.015 0.0695 0.0082"/><geometry><sphere radius="0.0145"/></geometry></collision>
    <collision><origin xyz="0.0078 -0.0884 0.0551"/><geometry><sphere radius="0.0141"/></geometry></collision>
    <collision><origin xyz="0.0084 0.0193 0.0548"/><geometry><sphere radius="0.0141"/></geometry></collision>
    <collision><origin xyz="0.0085 0.0785 0.0545"/><geometry><sphere radius="0.0140"/></geometry></collision>
    <collision><origin xyz="0.0155 0.0762 0.0031"/><geometry><sphere radius="0.0139"/></geometry></collision>
    <collision><origin xyz="0.0073 0.0342 0.0555"/><geometry><sphere radius="0.0139"/></geometry></collision>
    <collision><origin xyz="0.0087 0.0545 0.0553"/><geometry><sphere radius="0.0137"/></geometry></collision>
    <collision><origin xyz="-0.0151 0.0815 0.0075"/><geometry><sphere radius="0.0135"/></geometry></collision>
    <collision><origin xyz="-0.0083 0.0585 0.0561"/><geometry><sphere radius="0.0133"/></geometry></collision>
    <collision><origin xyz="-0.009 -0.0063 0.056"/><geometry><sphere radius="0.0133"/></geometry></collision>
    <collision><origin xyz="0.0164 0.0728 0.002"/><geometry><sphere radius="0.0133"/></geometry></collision>
    <collision><origin xyz="-0.0097 0.0902 0.0532"/><geometry><sphere radius="0.0131"/></geometry></collision>
    <collision><origin xyz="0.0117 0.0899 0.0409"/><geometry><sphere radius="0.0130"/></geometry></collision>
    <collision><origin xyz="0.0086 0.0021 0.0565"/><geometry><sphere radius="0.0129"/></geometry></collision>
    <collision><origin xyz="-0.0192 0.0391 -0.001"/><geometry><sphere radius="0.0128"/></geometry></collision>
    <collision><origin xyz="-0.0118 0.0893 0.0392"/><geometry><sphere radius="0.0128"/></geometry></collision>
    <collision><origin xyz="-0.0095 -0.0765 0.0562"/><geometry><sphere radius="0.0128"/></geometry></collision>
    <collision><origin xyz="0.0095 -0.0384 0.0566"/><geometry><sphere radius="0.0127"/></geometry></collision>
    <collision><origin xyz="-0.014 0.0872 0.021"/><geometry><sphere radius="0.0126"/></geometry></collision>
    <collision><origin xyz="-0.0142 0.0809 0.0036"/><geometry><sphere radius="0.0126"/></geometry></collision>
    <collision><origin xyz="-0.0091 -0.0906 0.0523"/><geometry><sphere radius="0.0126"/></geometry></collision>
    <collision><origin xyz="-0.0003 -0.0775 -0.0145"/><geometry><sphere radius="0.0126"/></geometry></collision>
    <collision><origin xyz="0.0125 0.0899 0.0339"/><geometry><sphere radius="0.0125"/></geometry></collision>
    <collision><origin xyz="0.0094 -0.0916 0.0463"/><geometry><sphere radius="0.0125"/></geometry></collision>
    <collision><origin xyz="0.0003 -0.0819 -0.014"/><geometry><sphere radius="0.0123"/></geometry></collision>
    <collision><origin xyz="0.0203 0.036 -0.0014"/><geometry><sphere radius="0.0120"/></geometry></collision>
    <collision><origin xyz="-0.0096 -0.0923 0.0431"/><geometry><sphere radius="0.0120"/></geometry></collision>
    <collision><origin xyz="-0.0113 0.0906 0.0494"/><geometry><sphere radius="0.0120"/></geometry></collision>
    <collision><origin xyz="-0.0105 0.0614 0.0562"/><geometry><sphere radius="0.0118"/></geometry></collision>
    <collision><origin xyz="0.0004 -0.0831 -0.0143"/><geometry><sphere radius="0.0117"/></geometry></collision>
    <collision><origin xyz="0.0091 -0.0923 0.0285"/><geometry><sphere radius="0.0117"/></geometry></collision>
    <collision><origin xyz="0.0099 0.0283 0.0579"/><geometry><sphere radius="0.0115"/></geometry></collision>
    <collision><origin xyz="0.0164 0.0839 0.0143"/><geometry><sphere radius="0.0114"/></geometry></collision>
    <collision><origin xyz="-0.0002 -0.0689 -0.0175"/><geometry><sphere radius="0.0114"/></geometry></collision>
    <collision><origin xyz="-0.0103 -0.0252 0.0581"/><geometry><sphere radius="0.0113"/></geometry></collision>
    <collision><origin xyz="-0.019 0.066 -0.0017"/><geometry><sphere radius="0.0109"/></geometry></collision>
    <collision><origin xyz="-0.0204 0.029 -0.0035"/><geometry><sphere radius="0.0105"/></geometry></collision>
    <collision><origin xyz="0.0198 0.068 0.0036"/><geometry><sphere radius="0.0102"/></geometry></collision>
    <collision><origin xyz="-0.001 -0.0882 -0.0134"/><geometry><sphere radius="0.0101"/></geometry></collision>
    <collision><origin xyz="0.0105 -0.0279 0.0592"/><geometry><sphere radius="0.0101"/></geometry></collision>
    <collision><origin xyz="-0.0114 0.0357 0.0592"/><geometry><sphere radius="0.0101"/></geometry></collision>
    <collision><origin xyz="-0.0117 0.0486 0.0592"/><geometry><sphere radius="0.0100"/></geometry></collision>
    <collision><origin xyz="0.0136 0.0922 0.0478"/><geometry><sphere radius="0.0100"/></geometry></collision>
    <collision><origin xyz="-0.0113 0.0705 0.0594"/><geometry><sphere radius="0.0099"/></geometry></collision>
    <collision><origin xyz="-0.0155 0.0921 0.0297"/><geometry><sphere radius="0.0097"/></geometry></collision>
    <collision><origin xyz="0.0123 -0.0783 0.0585"/><geometry><sphere radius="0.0095"/></geometry></collision>
    <collision><origin xyz="-0.0123 -0.0855 0.0593"/><geometry><sphere radius="0.0093"/></geometry></collision>
    <collision><origin xyz="0.0185 0.0862 0.0046"/><geometry><sphere radius="0.0093"/></geometry></collision>
    <collision><origin xyz="0.0118 0.013 0.0601"/><geometry><sphere radius="0.0093"/></geometry></collision>
    <collision><origin xyz="0.0123 -0.0519 0.0595"/><geometry><sphere radius="0.0093"/></geometry></collision>
    <collision><origin xyz="0.0131 0.0924 0.0552"/><geometry><sphere radius="0.0092"/></geometry></collision>
    <collision><origin xyz="0.0001 -0.0844 -0.0193"/><geometry><sphere radius="0.0092"/></geometry></collision>
    <collision><origin xyz="0.0005 -0.082 -0.0196"/><geometry><sphere radius="0.0091"/></geometry></collision>
    <collision><origin xyz="-0.0126 -0.035 0.0595"/><geometry><sphere radius="0.0090"/></geometry></collision>
    <collision><origin xyz="-0.0202 0.0753 -0.0022"/><geometry><sphere radius="0.0090"/></geometry></collision>
    <collision><origin xyz="0.0123 0.0671 0.0601"/><geometry><sphere radius="0.0089"/></geometry></collision>
    <collision><origin xyz="0.0127 0.0424 0.0597"/><geometry><sphere radius="0.0087"/></geometry></collision>
    <collision><origin xyz="0.0121 0.089 0.0608"/><geometry><sphere radius="0.0085"/></geometry></collision>
    <collision><origin xyz="0.0127 -0.0703 0.0608"/><geometry><sphere radius="0.0085"/></geometry></collision>
    <collision><origin xyz="-0.0128 -0.0151 0.0607"/><geometry><sphere radius="0.0085"/></geometry></collision>
    <collision><origin xyz="0.0114 0.0636 0.0612"/><geometry><sphere radius="0.0081"/></geometry></collision>
    <collision><origin xyz="0.0132 -0.0453 0.0612"/><geometry><sphere radius="0.0079"/></geometry></collision>
    <collision><origin xyz="-0.0135 0.0304 0.0614"/><geometry><sphere radius="0.0076"/></geometry></collision>
    <collision><origin xyz="0.0206 0.0649 -0.0053"/><geometry><sphere radius="0.0075"/></geometry></collision>
    <collision><origin xyz="-0.0134 0.0822 0.0621"/><geometry><sphere radius="0.0072"/></geometry></collision>
    <collision><origin xyz="-0.0238 0.0554 -0.0031"/><geometry><sphere radius="0.0072"/></geometry></collision>
    <collision><origin xyz="0.0232 0.0628 -0.0043"/><geometry><sphere radius="0.0072"/></geometry></collision>
    <collision><origin xyz="0.0174 0.0942 0.0264"/><geometry><sphere radius="0.0072"/></geometry></collision>
    <collision><origin xyz="-0.014 0.0185 0.0624"/><geometry><sphere radius="0.0067"/></geometry></collision>
    <collision><origin xyz="-0.0198 0.0914 0.0094"/><geometry><sphere radius="0.0066"/></geometry></collision>
    <collision><origin xyz="-0.0027 -0.099 -0.0094"/><geometry><sphere radius="0.0063"/></geometry></collision>
    <collision><origin xyz="0.0131 0.0516 0.0632"/><geometry><sphere radius="0.0061"/></geometry></collision>
    <collision><origin xyz="0.0148 0.0815 0.0625"/><geometry><sphere radius="0.0060"/></geometry></collision>
    <collision><origin xyz="-0.0148 -0.0739 0.0625"/><geometry><sphere radius="0.0059"/></geometry></collision>
    <collision><origin xyz="0.0029 -0.0983 -0.0123"/><geometry><sphere radius="0.0054"/></geometry></collision>
    <collision><origin xyz="0.0153 -0.0979 0.0524"/><geometry><sphere radius="0.0052"/></geometry></collision>
    <collision><origin xyz="0.0148 0.078 0.0635"/><geometry><sphere radius="0.0052"/></geometry></collision>
    <collision><origin xyz="-0.0025 -0.0976 -0.0142"/><geometry><sphere radius="0.0050"/></geometry></collision>
    <collision><origin xyz="0.0158 -0.0081 0.0633"/><geometry><sphere radius="0.0049"/></geometry></collision>
    <collision><origin xyz="-0.0225 0.0909 0.0073"/><geometry><sphere radius="0.0046"/></geometry></collision>
    <collision><origin xyz="-0.018 0.0982 0.042"/><geometry><sphere radius="0.0045"/></geometry></collision>
    <collision><origin xyz="0.0243 0.0829 -0.0021"/><geometry><sphere radius="0.0044"/></geometry></collision>
    <collision><origin xyz="-0.0155 -0.0012 0.0647"/><geometry><sphere radius="0.0039"/></geometry></collision>
    <collision><origin xyz="0.0217 0.0948 0.0161"/><geometry><sphere radius="0.0036"/></geometry></collision>
    <collision><origin xyz="-0.0167 -0.0431 0.064"/><geometry><sphere radius="0.0036"/></geometry></collision>
    <collision><origin xyz="-0.0245 0.0837 -0.0031"/><geometry><sphere radius="0.0036"/></geometry></collision>
    <collision><origin xyz="0.021 0.0949 0.0113"/><geometry><sphere radius="0.0036"/></geometry></collision>
    <collision><origin xyz="-0.0134 -0.043 0.0657"/><geometry><sphere radius="0.0036"/></geometry></collision>
    <collision><origin xyz="0.0004 -0.0981 -0.018"/><geometry><sphere radius="0.0036"/></geometry></collision>
    <collision><origin xyz="0.0204 0.0964 0.0196"/><geometry><sphere radius="0.0036"/></geometry></collision>
    <collision><origin xyz="-0.0174 -0.069 0.0625"/><geometry><sphere radius="0.0036"/></geometry></collision>
    <collision><origin xyz="-0.0163 0.0241 0.0646"/><geometry><sphere radius="0.0036"/></geometry></collision>
    <collision><origin xyz="-0.0225 0.094 0.0148"/><geometry><sphere radius="0.0036"/></geometry></collision>
    <collision><origin xyz="0.0169 -0.0038 0.064"/><geometry><sphere radius="0.0036"/></geometry></collision>
    <collision><origin xyz="0.0227 0.0937 0.0143"/><geometry><sphere radius="0.0036"/></geometry></collision>
    <collision><origin xyz="-0.0245 0.0859 -0.0018"/><geometry><sphere radius="0.0036"/></geometry></collision>
    <collision><origin xyz="0.0213 0.0943 0.0089"/><geometry><sphere radius="0.0036"/></geometry></collision>
    <collision><origin xyz="0.0168 0.0736 0.0644"/><geometry><sphere radius="0.0036"/></geometry></collision>
    <collision><origin xyz="-0.0157 -0.0677 0.0651"/><geometry><sphere radius="0.0036"/></geometry></collision>
  </link>
  <link name="panda_leftfinger">
    <inertial>
      <origin xyz="0 0 0"/>
      <mass value="0.015"/>
      <inertia ixx="2.375e-06" ixy="0" ixz="0" iyy="2.375e-06" iyz="0" izz="7.5e-07"/>
    </inertial>
    <collision><origin xyz="-0.0008 0.0076 0.0436"/><geometry><sphere radius="0.0112"/></geometry></collision>
    <collision><origin xyz="0.0032 0.0185 0.0135"/><geometry><sphere radius="0.0111"/></geometry></collision>
    <collision><origin xyz="-0.0027 0.0184 0.0085"/><geometry><sphere radius="0.0110"/></geometry></collision>
    <collision><origin xyz="-0.0033 0.0054 0.0417"/><geometry><sphere radius="0.0090"/></geometry></collision>
    <collision><origin xyz="0.0037 0.0101 0.0417"/><geometry><sphere radius="0.0087"/></geometry></collision>
    <collision><origin xyz="-0.0038 0.0102 0.0409"/><geometry><sphere radius="0.0085"/></geometry></collision>
    <collision><origin xyz="0.0061 0.0211 0.012"/><geometry><sphere radius="0.0085"/></geometry></collision>
    <collision><origin xyz="0.0037 0.0051 0.0408"/><geometry><sphere radius="0.0084"/></geometry></collision>
    <collision><origin xyz="-0.0002 0.0158 0.0164"/><geometry><sphere radius="0.0082"/></geometry></collision>
    <collision><origin xyz="-0.0057 0.0218 0.0097"/><geometry><sphere radius="0.0078"/></geometry></collision>
    <collision><origin xyz="0.0017 0.0042 0.0498"/><geometry><sphere radius="0.0078"/></geometry></collision>
    <collision><origin xyz="0.0067 0.0216 0.0052"/><geometry><sphere radius="0.0078"/></geometry></collision>
    <collision><origin xyz="-0.0014 0.0107 0.0504"/><geometry><sphere radius="0.0077"/></geometry></collision>
    <collision><origin xyz="-0.0071 0.0221 0.0169"/><geometry><sphere radius="0.0075"/></geometry></collision>
    <collision><origin xyz="0.0046 0.0112 0.0506"/><geometry><sphere radius="0.0075"/></geometry></collision>
    <collision><origin xyz="-0.0072 0.0154 0.0058"/><geometry><sphere radius="0.0074"/></geometry></collision>
    <collision><origin xyz="-0.0049 0.0114 0.0504"/><geometry><sphere radius="0.0074"/></geometry></collision>
    <collision><origin xyz="-0.0072 0.0219 0.0048"/><geometry><sphere radius="0.0074"/></geometry></collision>
    <collision><origin xyz="-0.0073 0.0148 0.0173"/><geometry><sphere radius="0.0073"/></geometry></collision>
    <collision><origin xyz="-0.0049 0.0038 0.0508"/><geometry><sphere radius="0.0073"/></geometry></collision>
    <collision><origin xyz="0.0072 0.0147 0.0171"/><geometry><sphere radius="0.0073"/></geometry></collision>
    <collision><origin xyz="0.0073 0.0146 0.0047"/><geometry><sphere radius="0.0072"/></geometry></collision>
    <collision><origin xyz="-0.0053 0.0034 0.0463"/><geometry><sphere radius="0.0070"/></geometry></collision>
    <collision><origin xyz="0.005 0.0131 0.033"/><geometry><sphere radius="0.0070"/></geometry></collision>
    <collision><origin xyz="0.0046 0.0181 0.0245"/><geometry><sphere radius="0.0070"/></geometry></collision>
    <collision><origin xyz="0.0037 0.0162 0.028"/><geometry><sphere radius="0.0070"/></geometry></collision>
    <collision><origin xyz="-0.0046 0.0173 0.0264"/><geometry><sphere radius="0.0069"/></geometry></collision>
    <collision><origin xyz="-0.0054 0.0187 0.0239"/><geometry><sphere radius="0.0069"/></geometry></collision>
    <collision><origin xyz="0.0077 0.0222 0.0175"/><geometry><sphere radius="0.0069"/></geometry></collision>
    <collision><origin xyz="-0.005 0.014 0.0321"/><geometry><sphere radius="0.0069"/></geometry></collision>
    <collision><origin xyz="0.0046 0.0156 0.0296"/><geometry><sphere radius="0.0067"/></geometry></collision>
    <collision><origin xyz="-0.0052 0.0113 0.0353"/><geometry><sphere radius="0.0066"/></geometry></collision>
    <collision><origin xyz="-0.0054 0.0029 0.0389"/><geometry><sphere radius="0.0065"/></geometry></collision>
    <collision><origin xyz="-0.0072 0.023 0.0181"/><geometry><sphere radius="0.0065"/></geometry></collision>
    <collision><origin xyz="-0.0002 0.0209 0.021"/><geometry><sphere radius="0.0065"/></geometry></collision>
    <collision><origin xyz="-0.007 0.0138 0.0038"/><geometry><sphere radius="0.0064"/></geometry></collision>
    <collision><origin xyz="-0.0058 0.0126 0.043"/><geometry><sphere radius="0.0062"/></geometry></collision>
    <collision><origin xyz="0.0058 0.0038 0.052"/><geometry><sphere radius="0.0061"/></geometry></collision>
    <collision><origin xyz="0.0063 0.0024 0.0469"/><geometry><sphere radius="0.0060"/></geometry></collision>
    <collision><origin xyz="0.0067 0.0023 0.038"/><geometry><sphere radius="0.0056"/></geometry></collision>
    <collision><origin xyz="0.0065 0.0131 0.0525"/><geometry><sphere radius="0.0056"/></geometry></collision>
    <collision><origin xyz="-0.0078 0.0091 0.0022"/><geometry><sphere radius="0.0055"/></geometry></collision>
    <collision><origin xyz="-0.0072 0.0043 0.0023"/><geometry><sphere radius="0.0054"/></geometry></collision>
    <collision><origin xyz="-0.0013 0.0242 0.0028"/><geometry><sphere radius="0.0054"/></geometry></collision>
    <collision><origin xyz="0.0007 0.0092 0.0023"/><geometry><sphere radius="0.0054"/></geometry></collision>
    <collision><origin xyz="0.0073 0.0091 0.0023"/><geometry><sphere radius="0.0054"/></geometry></collision>
    <collision><origin xyz="0.0003 0.0051 0.0023"/><geometry><sphere radius="0.0054"/></geometry></collision>
    <collision><origin xyz="0.0075 0.0041 0.0023"/><geometry><sphere radius="0.0053"/></geometry></collision>
    <collision><origin xyz="0.0098 0.0237 0.004"/><geometry><sphere radius="0.0048"/></geometry></collision>
    <collision><origin xyz="-0.0099 0.0123 0.0112"/><geometry><sphere radius="0.0047"/></geometry></collision>
    <collision><origin xyz="0.0096 0.0121 0.0114"/><geometry><sphere radius="0.0047"/></geometry></collision>
    <collision><origin xyz="0.0082 0.0146 0.0467"/><geometry><sphere radius="0.0041"/></geometry></collision>
    <collision><origin xyz="0.0087 0.0071 0.0367"/><geometry><sphere radius="0.0037"/></geometry></collision>
  </link>
  <link name="panda_rightfinger">
    <inertial>
      <origin xyz="0 0 0"/>
      <mass value="0.015"/>
      <inertia ixx="2.375e-06" ixy="0" ixz="0" iyy="2.375e-06" iyz="0" izz="7.5e-07"/>
    </inertial>
    <collision><origin xyz="-0.0008 -0.0076 0.0436"/><geometry><sphere radius="0.0112"/></geometry></collision>
    <collision><origin xyz="0.0032 -0.0185 0.0135"/><geometry><sphere radius="0.0111"/></geometry></collision>
    <collision><origin xyz="-0.0039 -0.0182 0.0081"/><geometry><sphere radius="0.0107"/></geometry></collision>
    <collision><origin xyz="0.0019 -0.0062 0.0423"/><geometry><sphere radius="0.0098"/></geometry></collision>
    <collision><origin xyz="0.0057 -0.0161 0.0066"/><geometry><sphere radius="0.0087"/></geometry></collision>
    <collision><origin xyz="-0.0006 -0.0159 0.0161"/><geometry><sphere radius="0.0085"/></geometry></collision>
    <collision><origin xyz="0.0039 -0.005 0.0409"/><geometry><sphere radius="0.0085"/></geometry></collision>
    <collision><origin xyz="-0.0012 -0.0215 0.0057"/><geometry><sphere radius="0.0081"/></geometry></collision>
    <collision><origin xyz="-0.0041 -0.0044 0.0404"/><geometry><sphere radius="0.0080"/></geometry></collision>
    <collision><origin xyz="-0.0057 -0.0152 0.0097"/><geometry><sphere radius="0.0078"/></geometry></collision>
    <collision><origin xyz="0.0017 -0.011 0.0498"/><geometry><sphere radius="0.0078"/></geometry></collision>
    <collision><origin xyz="-0.0014 -0.0045 0.0504"/><geometry><sphere radius="0.0077"/></geometry></collision>
    <collision><origin xyz="0.0047 -0.011 0.0501"/><geometry><sphere radius="0.0077"/></geometry></collision>
    <collision><origin xyz="-0.0048 -0.0047 0.0505"/><geometry><sphere radius="0.0076"/></geometry></collision>
    <collision><origin xyz="-0.0071 -0.0149 0.0169"/><geometry><sphere radius="0.0075"/></geometry></collision>
    <collision><origin xyz="0.0046 -0.004 0.0506"/><geometry><sphere radius="0.0075"/></geometry></collision>
    <collision><origin xyz="-0.0073 -0.0222 0.0173"/><geometry><sphere radius="0.0073"/></geometry></collision>
    <collision><origin xyz="-0.0049 -0.0113 0.0508"/><geometry><sphere radius="0.0073"/></geometry></collision>
    <collision><origin xyz="0.0072 -0.0223 0.0171"/><geometry><sphere radius="0.0073"/></geometry></collision>
    <collision><origin xyz="0.0073 -0.0224 0.0047"/><geometry><sphere radius="0.0072"/></geometry></collision>
    <collision><origin xyz="0.0052 -0.0127 0.0339"/><geometry><sphere radius="0.0071"/></geometry></collision>
    <collision><origin xyz="0.0037 -0.0155 0.029"/><geometry><sphere radius="0.0071"/></geometry></collision>
    <collision><origin xyz="-0.0047 -0.0175 0.0256"/><geometry><sphere radius="0.0071"/></geometry></collision>
    <collision><origin xyz="-0.0072 -0.0222 0.0044"/><geometry><sphere radius="0.0070"/></geometry></collision>
    <collision><origin xyz="-0.0074 -0.0144 0.0045"/><geometry><sphere radius="0.0070"/></geometry></collision>
    <collision><origin xyz="-0.0051 -0.0139 0.0321"/><geometry><sphere radius="0.0069"/></geometry></collision>
    <collision><origin xyz="0.0047 -0.0177 0.0257"/><geometry><sphere radius="0.0069"/></geometry></collision>
    <collision><origin xyz="0.0077 -0.0148 0.0175"/><geometry><sphere radius="0.0069"/></geometry></collision>
    <collision><origin xyz="-0.0054 -0.0116 0.0352"/><geometry><sphere radius="0.0068"/></geometry></collision>
    <collision><origin xyz="-0.0057 -0.0121 0.0361"/><geometry><sphere radius="0.0065"/></geometry></collision>
    <collision><origin xyz="-0.0072 -0.014 0.0181"/><geometry><sphere radius="0.0065"/></geometry></collision>
    <collision><origin xyz="0.0079 -0.0138 0.0148"/><geometry><sphere radius="0.0064"/></geometry></collision>
    <collision><origin xyz="0.0054 -0.0033 0.0387"/><geometry><sphere radius="0.0063"/></geometry></collision>
    <collision><origin xyz="-0.0058 -0.0026 0.043"/><geometry><sphere radius="0.0062"/></geometry></collision>
    <collision><origin xyz="0.0058 -0.0114 0.052"/><geometry><sphere radius="0.0061"/></geometry></collision>
    <collision><origin xyz="0.0064 -0.0122 0.0426"/><geometry><sphere radius="0.0060"/></geometry></collision>
    <collision><origin xyz="-0.0063 -0.0022 0.0385"/><geometry><sphere radius="0.0058"/></geometry></collision>
    <collision><origin xyz="0.0065 -0.002 0.0525"/><geometry><sphere radius="0.0056"/></geometry></collision>
    <collision><origin xyz="-0.0015 -0.0062 0.0022"/><geometry><sphere radius="0.0055"/></geometry></collision>
    <collision><origin xyz="-0.0002 -0.0221 0.0209"/><geometry><sphere radius="0.0055"/></geometry></collision>
    <collision><origin xyz="-0.008 -0.0045 0.0023"/><geometry><sphere radius="0.0054"/></geometry></collision>
    <collision><origin xyz="0.0072 -0.0092 0.0021"/><geometry><sphere radius="0.0054"/></geometry></collision>
    <collision><origin xyz="-0.0004 -0.0093 0.0023"/><geometry><sphere radius="0.0054"/></geometry></collision>
    <collision><origin xyz="0.0073 -0.0045 0.0023"/><geometry><sphere radius="0.0054"/></geometry></collision>
    <collision><origin xyz="-0.0092 -0.0091 0.002"/><geometry><sphere radius="0.0053"/></geometry></collision>
    <collision><origin xyz="0.0093 -0.0095 0.002"/><geometry><sphere radius="0.0053"/></geometry></collision>
    <collision><origin xyz="0.0049 -0.0045 0.0024"/><geometry><sphere radius="0.0053"/></geometry></collision>
    <collision><origin xyz="-0.0099 -0.0247 0.0112"/><geometry><sphere radius="0.0047"/></geometry></collision>
    <collision><origin xyz="0.0096 -0.0249 0.0114"/><geometry><sphere radius="0.0047"/></geometry></collision>
    <collision><origin xyz="-0.008 -0.0144 0.0437"/><geometry><sphere radius="0.0043"/></geometry></collision>
    <collision><origin xyz="0.0082 -0.0005 0.0467"/><geometry><sphere radius="0.0041"/></geometry></collision>
    <collision><origin xyz="-0.008 -0.0006 0.0541"/><geometry><sphere radius="0.0040"/></geometry></collision>
  </link>
</robot>

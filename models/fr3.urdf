<?xml version="1.0"?>
<!--
  Franka FR3 with the hand, fingers open. A finger's slide is its motion per metre of width,
  and its boxes, which are the maker's, take the place of its spheres in collision checks.
  Kinematics, inertias and limits are figures of Franka Robotics GmbH (franka_description 1.0.1
  and libfranka, Apache-2.0); the velocity envelopes are those before and since robot system 5.9.
  The spheres enclose the convex hull of each collision mesh (geodf_ros/importer/sphere_fit.py).
-->
<robot name="fr3">
  <geodf tool="fr3_hand_tcp" flange="fr3_link8" floor="true"
         home="0 -0.7853981633974483 0 -2.356194490192345 0 1.5707963267948966 0.7853981633974483">
    <drive joint="fr3_joint1" acceleration="10" jerk="5000" torque_rate="1000" rotor_inertia="0.6057">
      <envelope lower="-2.7501" upper="2.7501" offset="0.3" deceleration="6"/>
      <envelope lower="-2.9007" upper="2.9007" offset="0.652" deceleration="6"/>
    </drive>
    <drive joint="fr3_joint2" acceleration="10" jerk="5000" torque_rate="1000" rotor_inertia="0.6057">
      <envelope lower="-1.7918" upper="1.7918" offset="0.2" deceleration="2.585"/>
      <envelope lower="-1.8361" upper="1.8361" offset="0.25" deceleration="2.585"/>
    </drive>
    <drive joint="fr3_joint3" acceleration="10" jerk="5000" torque_rate="1000" rotor_inertia="0.4625">
      <envelope lower="-2.9065" upper="2.9065" offset="0.2" deceleration="3.5"/>
      <envelope lower="-2.9007" upper="2.9007" offset="0.2005" deceleration="3.5"/>
    </drive>
    <drive joint="fr3_joint4" acceleration="10" jerk="5000" torque_rate="1000" rotor_inertia="0.4625">
      <envelope lower="-3.0481" upper="-0.1458" offset="0.3" deceleration="4"/>
      <envelope lower="-3.077" upper="-0.1169" offset="0.3542" deceleration="4"/>
    </drive>
    <drive joint="fr3_joint5" acceleration="10" jerk="5000" torque_rate="1000" rotor_inertia="0.2055">
      <envelope lower="-2.8101" upper="2.8101" offset="0.35" deceleration="17"/>
      <envelope lower="-2.8763" upper="2.8763" offset="0.5738" deceleration="17"/>
    </drive>
    <drive joint="fr3_joint6" acceleration="10" jerk="5000" torque_rate="1000" rotor_inertia="0.2055">
      <envelope lower="0.54092" upper="4.5205" offset="0.35" deceleration="5.5"/>
      <envelope lower="0.4398" upper="4.6216" offset="0.4885" deceleration="5.5"/>
    </drive>
    <drive joint="fr3_joint7" acceleration="10" jerk="5000" torque_rate="1000" rotor_inertia="0.2055">
      <envelope lower="-3.0196" upper="3.0196" offset="0.35" deceleration="17"/>
      <envelope lower="-3.0508" upper="3.0508" offset="0.4592" deceleration="17"/>
    </drive>
    <hand max_width="0.08">
      <finger link="fr3_leftfinger" slide="0 0.5 0">
        <box size="0.022 0.015 0.02"><origin xyz="0 0.0185 0.011"/></box>
        <box size="0.022 0.0088 0.0038"><origin xyz="0 0.0068 0.0022"/></box>
        <box size="0.0175 0.007 0.0235"><origin xyz="0 0.0159 0.02835" rpy="0.5235987756 0 0"/></box>
        <box size="0.0175 0.0152 0.0185"><origin xyz="0 0.00758 0.04525"/></box>
      </finger>
      <finger link="fr3_rightfinger" slide="0 0.5 0">
        <box size="0.022 0.015 0.02"><origin xyz="0 0.0185 0.011"/></box>
        <box size="0.022 0.0088 0.0038"><origin xyz="0 0.0068 0.0022"/></box>
        <box size="0.0175 0.007 0.0235"><origin xyz="0 0.0159 0.02835" rpy="0.5235987756 0 0"/></box>
        <box size="0.0175 0.0152 0.0185"><origin xyz="0 0.00758 0.04525"/></box>
      </finger>
    </hand>
    <avoid link="fr3_link0" others="fr3_link5 fr3_link6 fr3_link7 fr3_hand fr3_leftfinger fr3_rightfinger"/>
    <avoid link="fr3_link1" others="fr3_link5 fr3_link6 fr3_link7 fr3_hand fr3_leftfinger fr3_rightfinger"/>
    <avoid link="fr3_link2" others="fr3_link5 fr3_link6 fr3_link7 fr3_hand fr3_leftfinger fr3_rightfinger"/>
    <avoid link="fr3_link5" others="fr3_hand fr3_leftfinger fr3_rightfinger"/>
  </geodf>

  <joint name="fr3_joint1" type="revolute">
    <parent link="fr3_link0"/>
    <child link="fr3_link1"/>
    <origin xyz="0 0 0.333" rpy="0 0 0"/>
    <axis xyz="0 0 1"/>
    <limit lower="-2.7437" upper="2.7437" velocity="2.62" effort="87"/>
    <dynamics damping="0.003" friction="0.2"/>
  </joint>
  <joint name="fr3_joint2" type="revolute">
    <parent link="fr3_link1"/>
    <child link="fr3_link2"/>
    <origin xyz="0 0 0" rpy="-1.570796326794897 0 0"/>
    <axis xyz="0 0 1"/>
    <limit lower="-1.7837" upper="1.7837" velocity="2.62" effort="87"/>
    <dynamics damping="0.003" friction="0.2"/>
  </joint>
  <joint name="fr3_joint3" type="revolute">
    <parent link="fr3_link2"/>
    <child link="fr3_link3"/>
    <origin xyz="0 -0.316 0" rpy="1.570796326794897 0 0"/>
    <axis xyz="0 0 1"/>
    <limit lower="-2.9007" upper="2.9007" velocity="2.62" effort="87"/>
    <dynamics damping="0.003" friction="0.2"/>
  </joint>
  <joint name="fr3_joint4" type="revolute">
    <parent link="fr3_link3"/>
    <child link="fr3_link4"/>
    <origin xyz="0.0825 0 0" rpy="1.570796326794897 0 0"/>
    <axis xyz="0 0 1"/>
    <limit lower="-3.0421" upper="-0.1518" velocity="2.62" effort="87"/>
    <dynamics damping="0.003" friction="0.2"/>
  </joint>
  <joint name="fr3_joint5" type="revolute">
    <parent link="fr3_link4"/>
    <child link="fr3_link5"/>
    <origin xyz="-0.0825 0.384 0" rpy="-1.570796326794897 0 0"/>
    <axis xyz="0 0 1"/>
    <limit lower="-2.8065" upper="2.8065" velocity="5.26" effort="12"/>
    <dynamics damping="0.003" friction="0.2"/>
  </joint>
  <joint name="fr3_joint6" type="revolute">
    <parent link="fr3_link5"/>
    <child link="fr3_link6"/>
    <origin xyz="0 0 0" rpy="1.570796326794897 0 0"/>
    <axis xyz="0 0 1"/>
    <limit lower="0.5445" upper="4.5169" velocity="4.18" effort="12"/>
    <dynamics damping="0.003" friction="0.2"/>
  </joint>
  <joint name="fr3_joint7" type="revolute">
    <parent link="fr3_link6"/>
    <child link="fr3_link7"/>
    <origin xyz="0.088 0 0" rpy="1.570796326794897 0 0"/>
    <axis xyz="0 0 1"/>
    <limit lower="-3.0159" upper="3.0159" velocity="5.26" effort="12"/>
    <dynamics damping="0.003" friction="0.2"/>
  </joint>
  <joint name="fr3_joint8" type="fixed">
    <parent link="fr3_link7"/>
    <child link="fr3_link8"/>
    <origin xyz="0 0 0.107" rpy="0 0 0"/>
  </joint>
  <joint name="fr3_hand_joint" type="fixed">
    <parent link="fr3_link8"/>
    <child link="fr3_hand"/>
    <origin xyz="0 0 0" rpy="0 0 -0.7853981633974483"/>
  </joint>
  <joint name="fr3_hand_tcp_joint" type="fixed">
    <parent link="fr3_hand"/>
    <child link="fr3_hand_tcp"/>
    <origin xyz="0 0 0.1034" rpy="0 0 0"/>
  </joint>
  <joint name="fr3_finger_joint1" type="fixed">
    <parent link="fr3_hand"/>
    <child link="fr3_leftfinger"/>
    <origin xyz="0 0.04 0.0584" rpy="0 0 0"/>
  </joint>
  <joint name="fr3_finger_joint2" type="fixed">
    <parent link="fr3_hand"/>
    <child link="fr3_rightfinger"/>
    <origin xyz="0 -0.04 0.0584" rpy="0 0 3.141592653589793"/>
  </joint>

  <link name="fr3_link8"/>
  <link name="fr3_hand_tcp"/>
  <link name="fr3_link0">
    <inertial>
      <origin xyz="-0.0172 0.0004 0.0745"/>
      <mass value="2.3966"/>
      <inertia ixx="0.009" ixy="0" ixz="0.002" iyy="0.0115" iyz="0" izz="0.0085"/>
    </inertial>
    <collision><origin xyz="-0.0126 0.0016 0.0699"/><geometry><sphere radius="0.0818"/></geometry></collision>
    <collision><origin xyz="-0.0076 -0.0007 0.0702"/><geometry><sphere radius="0.0818"/></geometry></collision>
    <collision><origin xyz="-0.0269 -0.0011 0.0703"/><geometry><sphere radius="0.0816"/></geometry></collision>
    <collision><origin xyz="-0.0609 -0.0219 0.05"/><geometry><sphere radius="0.0602"/></geometry></collision>
    <collision><origin xyz="-0.0074 -0.0293 0.0473"/><geometry><sphere radius="0.0592"/></geometry></collision>
    <collision><origin xyz="-0.0771 0.0146 0.0452"/><geometry><sphere radius="0.0573"/></geometry></collision>
    <collision><origin xyz="-0.0167 0.0255 0.1007"/><geometry><sphere radius="0.0510"/></geometry></collision>
    <collision><origin xyz="-0.0822 0.031 0.0371"/><geometry><sphere radius="0.0485"/></geometry></collision>
    <collision><origin xyz="-0.0885 -0.0289 0.0366"/><geometry><sphere radius="0.0481"/></geometry></collision>
    <collision><origin xyz="-0.096 -0.0297 0.0324"/><geometry><sphere radius="0.0444"/></geometry></collision>
    <collision><origin xyz="-0.002 0.0524 0.0317"/><geometry><sphere radius="0.0436"/></geometry></collision>
    <collision><origin xyz="-0.004 -0.0555 0.0299"/><geometry><sphere radius="0.0418"/></geometry></collision>
    <collision><origin xyz="-0.0058 -0.0337 0.1106"/><geometry><sphere radius="0.0413"/></geometry></collision>
    <collision><origin xyz="0.0221 -0.0251 0.1109"/><geometry><sphere radius="0.0407"/></geometry></collision>
    <collision><origin xyz="-0.0519 -0.0532 0.0271"/><geometry><sphere radius="0.0387"/></geometry></collision>
    <collision><origin xyz="-0.045 0.051 0.0259"/><geometry><sphere radius="0.0379"/></geometry></collision>
    <collision><origin xyz="0.0317 0.0258 0.0263"/><geometry><sphere radius="0.0378"/></geometry></collision>
    <collision><origin xyz="0.0048 -0.039 0.1097"/><geometry><sphere radius="0.0377"/></geometry></collision>
    <collision><origin xyz="-0.0007 0.0391 0.1142"/><geometry><sphere radius="0.0366"/></geometry></collision>
    <collision><origin xyz="0.0324 0.0164 0.1145"/><geometry><sphere radius="0.0366"/></geometry></collision>
    <collision><origin xyz="-0.0242 -0.0352 0.1172"/><geometry><sphere radius="0.0347"/></geometry></collision>
    <collision><origin xyz="-0.1194 -0.0093 0.0239"/><geometry><sphere radius="0.0338"/></geometry></collision>
    <collision><origin xyz="0.0381 -0.0053 0.1191"/><geometry><sphere radius="0.0329"/></geometry></collision>
    <collision><origin xyz="-0.1204 0.0334 0.0198"/><geometry><sphere radius="0.0319"/></geometry></collision>
    <collision><origin xyz="0.0487 -0.0132 0.0216"/><geometry><sphere radius="0.0317"/></geometry></collision>
    <collision><origin xyz="0.0481 0.018 0.0206"/><geometry><sphere radius="0.0308"/></geometry></collision>
    <collision><origin xyz="0.0219 0.0375 0.1218"/><geometry><sphere radius="0.0300"/></geometry></collision>
    <collision><origin xyz="-0.0878 -0.057 0.017"/><geometry><sphere radius="0.0291"/></geometry></collision>
    <collision><origin xyz="0.0374 -0.0392 0.017"/><geometry><sphere radius="0.0284"/></geometry></collision>
    <collision><origin xyz="0.0521 -0.0028 0.0181"/><geometry><sphere radius="0.0280"/></geometry></collision>
    <collision><origin xyz="-0.1186 -0.0514 0.0152"/><geometry><sphere radius="0.0273"/></geometry></collision>
    <collision><origin xyz="-0.1266 0.0241 0.015"/><geometry><sphere radius="0.0271"/></geometry></collision>
    <collision><origin xyz="0.0424 -0.0126 0.1258"/><geometry><sphere radius="0.0262"/></geometry></collision>
    <collision><origin xyz="0.0011 0.0761 0.014"/><geometry><sphere radius="0.0259"/></geometry></collision>
    <collision><origin xyz="-0.0788 0.0611 0.0144"/><geometry><sphere radius="0.0258"/></geometry></collision>
    <collision><origin xyz="0.0242 0.0549 0.0141"/><geometry><sphere radius="0.0257"/></geometry></collision>
    <collision><origin xyz="-0.0647 -0.0654 0.0137"/><geometry><sphere radius="0.0257"/></geometry></collision>
    <collision><origin xyz="0.046 -0.031 0.0144"/><geometry><sphere radius="0.0256"/></geometry></collision>
    <collision><origin xyz="-0.0355 -0.0718 0.0133"/><geometry><sphere radius="0.0250"/></geometry></collision>
    <collision><origin xyz="-0.11 0.0565 0.0129"/><geometry><sphere radius="0.0247"/></geometry></collision>
    <collision><origin xyz="0.0565 -0.0154 0.0148"/><geometry><sphere radius="0.0245"/></geometry></collision>
    <collision><origin xyz="0.0213 -0.0598 0.0127"/><geometry><sphere radius="0.0244"/></geometry></collision>
    <collision><origin xyz="0.0027 -0.0805 0.0122"/><geometry><sphere radius="0.0230"/></geometry></collision>
    <collision><origin xyz="-0.1371 -0.031 0.0122"/><geometry><sphere radius="0.0224"/></geometry></collision>
    <collision><origin xyz="0.0579 0.0169 0.0123"/><geometry><sphere radius="0.0217"/></geometry></collision>
    <collision><origin xyz="0.0083 0.0774 0.0106"/><geometry><sphere radius="0.0213"/></geometry></collision>
    <collision><origin xyz="-0.0611 0.0703 0.011"/><geometry><sphere radius="0.0213"/></geometry></collision>
    <collision><origin xyz="-0.1288 0.0562 0.0098"/><geometry><sphere radius="0.0210"/></geometry></collision>
    <collision><origin xyz="-0.0376 0.076 0.0087"/><geometry><sphere radius="0.0206"/></geometry></collision>
    <collision><origin xyz="-0.1371 -0.04 0.0126"/><geometry><sphere radius="0.0203"/></geometry></collision>
    <collision><origin xyz="-0.1022 -0.0648 0.0081"/><geometry><sphere radius="0.0199"/></geometry></collision>
    <collision><origin xyz="-0.1427 0.0222 0.0077"/><geometry><sphere radius="0.0198"/></geometry></collision>
    <collision><origin xyz="-0.097 0.0657 0.0083"/><geometry><sphere radius="0.0195"/></geometry></collision>
    <collision><origin xyz="-0.1396 0.0384 0.0119"/><geometry><sphere radius="0.0190"/></geometry></collision>
    <collision><origin xyz="-0.1312 -0.0589 0.0075"/><geometry><sphere radius="0.0187"/></geometry></collision>
    <collision><origin xyz="0.0187 -0.0721 0.0069"/><geometry><sphere radius="0.0186"/></geometry></collision>
    <collision><origin xyz="-0.0186 -0.0824 0.0071"/><geometry><sphere radius="0.0185"/></geometry></collision>
    <collision><origin xyz="-0.1456 0.0068 0.0069"/><geometry><sphere radius="0.0185"/></geometry></collision>
    <collision><origin xyz="0.0353 0.0517 0.007"/><geometry><sphere radius="0.0184"/></geometry></collision>
    <collision><origin xyz="0.0468 0.0378 0.0071"/><geometry><sphere radius="0.0182"/></geometry></collision>
    <collision><origin xyz="-0.1473 -0.0083 0.006"/><geometry><sphere radius="0.0174"/></geometry></collision>
    <collision><origin xyz="-0.0117 0.0853 0.0063"/><geometry><sphere radius="0.0172"/></geometry></collision>
    <collision><origin xyz="-0.0493 -0.0787 0.0047"/><geometry><sphere radius="0.0166"/></geometry></collision>
  </link>
  <link name="fr3_link1">
    <inertial>
      <origin xyz="4.128e-07 -0.0181251324 -0.038603597"/>
      <mass value="2.9274653454"/>
      <inertia ixx="0.02392731649" ixy="1.331790346e-05" ixz="-0.0001140477492" iyy="0.02248216133" iyz="-0.001995032063" izz="0.006350098259"/>
    </inertial>
    <collision><origin xyz="0.0002 -0.0203 -0.0708"/><geometry><sphere radius="0.0629"/></geometry></collision>
    <collision><origin xyz="0.0005 -0.0072 -0.1156"/><geometry><sphere radius="0.0628"/></geometry></collision>
    <collision><origin xyz="-0.0005 -0.04 -0.0053"/><geometry><sphere radius="0.0623"/></geometry></collision>
    <collision><origin xyz="-0.0004 -0.0156 -0.1372"/><geometry><sphere radius="0.0622"/></geometry></collision>
    <collision><origin xyz="-0.0004 -0.0288 -0.1122"/><geometry><sphere radius="0.0620"/></geometry></collision>
    <collision><origin xyz="-0.0004 -0.0146 -0.0809"/><geometry><sphere radius="0.0617"/></geometry></collision>
    <collision><origin xyz="0.0005 -0.0424 -0.0736"/><geometry><sphere radius="0.0614"/></geometry></collision>
    <collision><origin xyz="-0.0008 0.0008 -0.138"/><geometry><sphere radius="0.0606"/></geometry></collision>
    <collision><origin xyz="-0.0005 -0.0584 -0.0444"/><geometry><sphere radius="0.0601"/></geometry></collision>
    <collision><origin xyz="-0.0042 -0.0472 -0.0275"/><geometry><sphere radius="0.0589"/></geometry></collision>
    <collision><origin xyz="0.0002 -0.0758 -0.0013"/><geometry><sphere radius="0.0587"/></geometry></collision>
    <collision><origin xyz="0.0002 -0.075 0.0009"/><geometry><sphere radius="0.0585"/></geometry></collision>
    <collision><origin xyz="0.0008 -0.0376 0.0042"/><geometry><sphere radius="0.0582"/></geometry></collision>
    <collision><origin xyz="0.0056 -0.0138 -0.0811"/><geometry><sphere radius="0.0575"/></geometry></collision>
    <collision><origin xyz="0.0001 -0.0692 -0.032"/><geometry><sphere radius="0.0553"/></geometry></collision>
    <collision><origin xyz="0.0093 -0.015 -0.0535"/><geometry><sphere radius="0.0530"/></geometry></collision>
    <collision><origin xyz="0.0149 -0.0177 -0.0281"/><geometry><sphere radius="0.0475"/></geometry></collision>
    <collision><origin xyz="-0.0171 -0.0149 -0.0314"/><geometry><sphere radius="0.0453"/></geometry></collision>
    <collision><origin xyz="0.0078 0.0172 -0.155"/><geometry><sphere radius="0.0437"/></geometry></collision>
    <collision><origin xyz="0.0243 -0.0188 0.0099"/><geometry><sphere radius="0.0362"/></geometry></collision>
    <collision><origin xyz="-0.0257 0.0006 -0.0576"/><geometry><sphere radius="0.0352"/></geometry></collision>
    <collision><origin xyz="0.0262 -0.0152 0.0008"/><geometry><sphere radius="0.0346"/></geometry></collision>
    <collision><origin xyz="0.0269 0.0106 -0.1674"/><geometry><sphere radius="0.0327"/></geometry></collision>
    <collision><origin xyz="-0.0079 -0.0182 0.0294"/><geometry><sphere radius="0.0323"/></geometry></collision>
    <collision><origin xyz="-0.0051 -0.038 -0.1686"/><geometry><sphere radius="0.0315"/></geometry></collision>
    <collision><origin xyz="-0.0064 0.0321 -0.1694"/><geometry><sphere radius="0.0304"/></geometry></collision>
    <collision><origin xyz="-0.0216 -0.0961 0.0142"/><geometry><sphere radius="0.0300"/></geometry></collision>
    <collision><origin xyz="-0.0298 -0.0137 0.0103"/><geometry><sphere radius="0.0297"/></geometry></collision>
    <collision><origin xyz="-0.0296 0.0151 -0.1715"/><geometry><sphere radius="0.0286"/></geometry></collision>
    <collision><origin xyz="-0.0352 -0.0146 -0.173"/><geometry><sphere radius="0.0271"/></geometry></collision>
    <collision><origin xyz="-0.0248 0.0263 -0.1704"/><geometry><sphere radius="0.0270"/></geometry></collision>
    <collision><origin xyz="-0.0217 -0.0127 0.0299"/><geometry><sphere radius="0.0252"/></geometry></collision>
    <collision><origin xyz="-0.0319 0.0174 -0.1749"/><geometry><sphere radius="0.0252"/></geometry></collision>
    <collision><origin xyz="0.0378 -0.0117 -0.1743"/><geometry><sphere radius="0.0252"/></geometry></collision>
    <collision><origin xyz="0.0226 -0.0367 -0.176"/><geometry><sphere radius="0.0236"/></geometry></collision>
    <collision><origin xyz="0.0105 -0.0103 0.0396"/><geometry><sphere radius="0.0215"/></geometry></collision>
    <collision><origin xyz="-0.0423 -0.0053 -0.0087"/><geometry><sphere radius="0.0207"/></geometry></collision>
    <collision><origin xyz="-0.0231 -0.038 -0.1796"/><geometry><sphere radius="0.0205"/></geometry></collision>
    <collision><origin xyz="0.0096 -0.0436 -0.1797"/><geometry><sphere radius="0.0204"/></geometry></collision>
    <collision><origin xyz="0.0204 0.0384 -0.1787"/><geometry><sphere radius="0.0204"/></geometry></collision>
    <collision><origin xyz="0.0344 -0.0306 -0.18"/><geometry><sphere radius="0.0194"/></geometry></collision>
    <collision><origin xyz="-0.0421 0.0029 -0.1808"/><geometry><sphere radius="0.0193"/></geometry></collision>
    <collision><origin xyz="-0.0309 0.0312 -0.181"/><geometry><sphere radius="0.0191"/></geometry></collision>
    <collision><origin xyz="-0.0426 0.0115 -0.1805"/><geometry><sphere radius="0.0190"/></geometry></collision>
    <collision><origin xyz="-0.0357 -0.0302 -0.1814"/><geometry><sphere radius="0.0185"/></geometry></collision>
    <collision><origin xyz="0.0395 -0.0006 -0.1825"/><geometry><sphere radius="0.0176"/></geometry></collision>
    <collision><origin xyz="0.0401 0.0212 -0.1837"/><geometry><sphere radius="0.0165"/></geometry></collision>
    <collision><origin xyz="-0.0462 -0.0079 -0.1833"/><geometry><sphere radius="0.0159"/></geometry></collision>
    <collision><origin xyz="-0.0099 0.0455 -0.1844"/><geometry><sphere radius="0.0158"/></geometry></collision>
    <collision><origin xyz="-0.0231 0.0406 -0.1847"/><geometry><sphere radius="0.0149"/></geometry></collision>
    <collision><origin xyz="0.0454 0.0141 -0.1855"/><geometry><sphere radius="0.0146"/></geometry></collision>
    <collision><origin xyz="0.0322 0.0341 -0.1856"/><geometry><sphere radius="0.0143"/></geometry></collision>
    <collision><origin xyz="0.0289 -0.0041 0.0364"/><geometry><sphere radius="0.0143"/></geometry></collision>
    <collision><origin xyz="0.0479 -0.0097 -0.1864"/><geometry><sphere radius="0.0137"/></geometry></collision>
    <collision><origin xyz="0.008 0.0492 -0.1889"/><geometry><sphere radius="0.0112"/></geometry></collision>
    <collision><origin xyz="0.0533 0.0026 -0.1919"/><geometry><sphere radius="0.0081"/></geometry></collision>
  </link>
  <link name="fr3_link2">
    <inertial>
      <origin xyz="0.0031828864 -0.0743221644 0.0088146084"/>
      <mass value="2.9355370338"/>
      <inertia ixx="0.04193894626" ixy="0.0002025733152" ixz="0.004077784227" iyy="0.02514514885" iyz="-0.004225215801" izz="0.06170214473"/>
    </inertial>
    <collision><origin xyz="0.0002 -0.1392 0.0155"/><geometry><sphere radius="0.0629"/></geometry></collision>
    <collision><origin xyz="0.0006 -0.1072 0.0091"/><geometry><sphere radius="0.0628"/></geometry></collision>
    <collision><origin xyz="0 -0.0043 0.0565"/><geometry><sphere radius="0.0625"/></geometry></collision>
    <collision><origin xyz="0 -0.1378 0.0025"/><geometry><sphere radius="0.0624"/></geometry></collision>
    <collision><origin xyz="-0.0006 -0.0831 0.0145"/><geometry><sphere radius="0.0622"/></geometry></collision>
    <collision><origin xyz="-0.0006 -0.0969 0.0343"/><geometry><sphere radius="0.0619"/></geometry></collision>
    <collision><origin xyz="0.0005 -0.0454 0.0493"/><geometry><sphere radius="0.0617"/></geometry></collision>
    <collision><origin xyz="0.0014 -0.1379 0.0177"/><geometry><sphere radius="0.0616"/></geometry></collision>
    <collision><origin xyz="-0.0007 -0.0008 0.0398"/><geometry><sphere radius="0.0616"/></geometry></collision>
    <collision><origin xyz="-0.0002 -0.0466 0.0536"/><geometry><sphere radius="0.0612"/></geometry></collision>
    <collision><origin xyz="-0.0009 -0.0716 0.0474"/><geometry><sphere radius="0.0605"/></geometry></collision>
    <collision><origin xyz="0.0009 -0.0496 0.0232"/><geometry><sphere radius="0.0604"/></geometry></collision>
    <collision><origin xyz="-0.0005 -0.0154 0.0705"/><geometry><sphere radius="0.0594"/></geometry></collision>
    <collision><origin xyz="0.0002 -0.0008 0.0762"/><geometry><sphere radius="0.0590"/></geometry></collision>
    <collision><origin xyz="-0.0078 -0.1491 -0.0053"/><geometry><sphere radius="0.0529"/></geometry></collision>
    <collision><origin xyz="-0.0153 -0.0259 0.0805"/><geometry><sphere radius="0.0423"/></geometry></collision>
    <collision><origin xyz="-0.0202 -0.0353 0.0109"/><geometry><sphere radius="0.0420"/></geometry></collision>
    <collision><origin xyz="0.0222 -0.0066 0.0207"/><geometry><sphere radius="0.0403"/></geometry></collision>
    <collision><origin xyz="0.0133 -0.1631 -0.0202"/><geometry><sphere radius="0.0383"/></geometry></collision>
    <collision><origin xyz="-0.0252 -0.0658 -0.0021"/><geometry><sphere radius="0.0355"/></geometry></collision>
    <collision><origin xyz="-0.0233 -0.1678 -0.0159"/><geometry><sphere radius="0.0343"/></geometry></collision>
    <collision><origin xyz="0.0262 0.0109 0.0173"/><geometry><sphere radius="0.0340"/></geometry></collision>
    <collision><origin xyz="0.0288 -0.02 0.0097"/><geometry><sphere radius="0.0339"/></geometry></collision>
    <collision><origin xyz="-0.0293 -0.0109 0.0142"/><geometry><sphere radius="0.0334"/></geometry></collision>
    <collision><origin xyz="-0.0195 0.0217 0.0179"/><geometry><sphere radius="0.0328"/></geometry></collision>
    <collision><origin xyz="0.0286 -0.0501 -0.0009"/><geometry><sphere radius="0.0316"/></geometry></collision>
    <collision><origin xyz="0.0326 -0.1685 0.0047"/><geometry><sphere radius="0.0309"/></geometry></collision>
    <collision><origin xyz="-0.0262 -0.1716 0.0239"/><geometry><sphere radius="0.0301"/></geometry></collision>
    <collision><origin xyz="-0.032 -0.1732 0.0186"/><geometry><sphere radius="0.0284"/></geometry></collision>
    <collision><origin xyz="-0.0106 -0.1763 -0.0342"/><geometry><sphere radius="0.0258"/></geometry></collision>
    <collision><origin xyz="0.0217 0.0289 0.0129"/><geometry><sphere radius="0.0256"/></geometry></collision>
    <collision><origin xyz="-0.0349 0.0127 0.0112"/><geometry><sphere radius="0.0253"/></geometry></collision>
    <collision><origin xyz="0.0293 -0.177 0.0308"/><geometry><sphere radius="0.0243"/></geometry></collision>
    <collision><origin xyz="-0.0036 -0.1785 0.0454"/><geometry><sphere radius="0.0233"/></geometry></collision>
    <collision><origin xyz="0.0137 -0.1789 0.0409"/><geometry><sphere radius="0.0232"/></geometry></collision>
    <collision><origin xyz="0.0411 -0.1789 0.0063"/><geometry><sphere radius="0.0228"/></geometry></collision>
    <collision><origin xyz="0.0163 -0.1786 -0.0376"/><geometry><sphere radius="0.0223"/></geometry></collision>
    <collision><origin xyz="0.0288 -0.1794 -0.0272"/><geometry><sphere radius="0.0222"/></geometry></collision>
    <collision><origin xyz="-0.0221 -0.1804 0.0382"/><geometry><sphere radius="0.0217"/></geometry></collision>
    <collision><origin xyz="0.0404 -0.1809 0.0124"/><geometry><sphere radius="0.0212"/></geometry></collision>
    <collision><origin xyz="0.0365 -0.1803 -0.0216"/><geometry><sphere radius="0.0208"/></geometry></collision>
    <collision><origin xyz="-0.0228 0.0343 0.0094"/><geometry><sphere radius="0.0207"/></geometry></collision>
    <collision><origin xyz="0.0425 -0.1829 0.0009"/><geometry><sphere radius="0.0192"/></geometry></collision>
    <collision><origin xyz="0.0039 0.0429 0.0082"/><geometry><sphere radius="0.0185"/></geometry></collision>
    <collision><origin xyz="-0.0436 -0.1846 -0.0066"/><geometry><sphere radius="0.0175"/></geometry></collision>
    <collision><origin xyz="-0.0328 -0.1847 -0.0297"/><geometry><sphere radius="0.0174"/></geometry></collision>
    <collision><origin xyz="-0.0034 0.0466 0.0076"/><geometry><sphere radius="0.0170"/></geometry></collision>
    <collision><origin xyz="0.0253 -0.186 -0.0386"/><geometry><sphere radius="0.0161"/></geometry></collision>
    <collision><origin xyz="-0.0403 -0.1863 -0.0234"/><geometry><sphere radius="0.0158"/></geometry></collision>
    <collision><origin xyz="0.0077 -0.1839 -0.0477"/><geometry><sphere radius="0.0125"/></geometry></collision>
    <collision><origin xyz="-0.0508 -0.1899 0.0112"/><geometry><sphere radius="0.0115"/></geometry></collision>
    <collision><origin xyz="-0.0254 -0.191 -0.0434"/><geometry><sphere radius="0.0110"/></geometry></collision>
    <collision><origin xyz="0.0413 -0.1912 0.0308"/><geometry><sphere radius="0.0109"/></geometry></collision>
    <collision><origin xyz="-0.0061 -0.1923 -0.0442"/><geometry><sphere radius="0.0098"/></geometry></collision>
    <collision><origin xyz="0.0493 -0.1924 -0.015"/><geometry><sphere radius="0.0097"/></geometry></collision>
    <collision><origin xyz="-0.0509 -0.1935 -0.0179"/><geometry><sphere radius="0.0086"/></geometry></collision>
    <collision><origin xyz="-0.019 -0.1927 -0.051"/><geometry><sphere radius="0.0081"/></geometry></collision>
    <collision><origin xyz="0.0029 -0.194 -0.052"/><geometry><sphere radius="0.0081"/></geometry></collision>
    <collision><origin xyz="-0.0114 -0.194 -0.0528"/><geometry><sphere radius="0.0081"/></geometry></collision>
  </link>
  <link name="fr3_link3">
    <inertial>
      <origin xyz="0.0407015686 -0.0048200565 -0.0289730823"/>
      <mass value="2.2449013699"/>
      <inertia ixx="0.02410142547" ixy="0.002404694559" ixz="-0.00285626927" iyy="0.01974053267" iyz="-0.002104212684" izz="0.01904449448"/>
    </inertial>
    <collision><origin xyz="0.0563 0.0343 -0.0289"/><geometry><sphere radius="0.0637"/></geometry></collision>
    <collision><origin xyz="0.0459 0.0279 -0.0414"/><geometry><sphere radius="0.0634"/></geometry></collision>
    <collision><origin xyz="0.0534 0.0298 -0.0333"/><geometry><sphere radius="0.0633"/></geometry></collision>
    <collision><origin xyz="0.0247 0.0163 -0.0679"/><geometry><sphere radius="0.0612"/></geometry></collision>
    <collision><origin xyz="0.0681 0.0463 -0.0174"/><geometry><sphere radius="0.0610"/></geometry></collision>
    <collision><origin xyz="0.0783 0.0534 -0.0076"/><geometry><sphere radius="0.0595"/></geometry></collision>
    <collision><origin xyz="0.0456 0.0354 -0.0432"/><geometry><sphere radius="0.0584"/></geometry></collision>
    <collision><origin xyz="0.0234 0.0135 -0.0465"/><geometry><sphere radius="0.0580"/></geometry></collision>
    <collision><origin xyz="0.0817 0.0363 -0.0018"/><geometry><sphere radius="0.0572"/></geometry></collision>
    <collision><origin xyz="0.0824 0.0609 -0.0014"/><geometry><sphere radius="0.0554"/></geometry></collision>
    <collision><origin xyz="0.0286 0.0264 -0.0553"/><geometry><sphere radius="0.0551"/></geometry></collision>
    <collision><origin xyz="0.0863 0.0355 -0.0002"/><geometry><sphere radius="0.0547"/></geometry></collision>
    <collision><origin xyz="0.0248 0.0246 -0.0737"/><geometry><sphere radius="0.0545"/></geometry></collision>
    <collision><origin xyz="-0.0013 -0.0008 -0.0755"/><geometry><sphere radius="0.0536"/></geometry></collision>
    <collision><origin xyz="0.0022 0.0024 -0.0597"/><geometry><sphere radius="0.0535"/></geometry></collision>
    <collision><origin xyz="0.0077 0.0109 -0.0668"/><geometry><sphere radius="0.0529"/></geometry></collision>
    <collision><origin xyz="0.0865 0.0623 -0.0063"/><geometry><sphere radius="0.0512"/></geometry></collision>
    <collision><origin xyz="0.0249 0.0086 -0.0354"/><geometry><sphere radius="0.0508"/></geometry></collision>
    <collision><origin xyz="0.0905 0.0679 -0.0031"/><geometry><sphere radius="0.0471"/></geometry></collision>
    <collision><origin xyz="-0.0047 -0.0062 -0.0566"/><geometry><sphere radius="0.0448"/></geometry></collision>
    <collision><origin xyz="0.0785 0.069 0.0076"/><geometry><sphere radius="0.0447"/></geometry></collision>
    <collision><origin xyz="0.069 0.0559 -0.0375"/><geometry><sphere radius="0.0441"/></geometry></collision>
    <collision><origin xyz="-0.0104 -0.0117 -0.0852"/><geometry><sphere radius="0.0425"/></geometry></collision>
    <collision><origin xyz="0.0383 0.0093 -0.013"/><geometry><sphere radius="0.0423"/></geometry></collision>
    <collision><origin xyz="0.0153 -0.0031 -0.0365"/><geometry><sphere radius="0.0421"/></geometry></collision>
    <collision><origin xyz="-0.0159 -0.0037 -0.0861"/><geometry><sphere radius="0.0420"/></geometry></collision>
    <collision><origin xyz="0.049 0.0133 -0.0027"/><geometry><sphere radius="0.0407"/></geometry></collision>
    <collision><origin xyz="0.0371 0.004 -0.0886"/><geometry><sphere radius="0.0405"/></geometry></collision>
    <collision><origin xyz="0.0354 -0.0067 -0.0883"/><geometry><sphere radius="0.0402"/></geometry></collision>
    <collision><origin xyz="0.0886 0.0275 0.0178"/><geometry><sphere radius="0.0394"/></geometry></collision>
    <collision><origin xyz="0.0504 0.0525 -0.0602"/><geometry><sphere radius="0.0374"/></geometry></collision>
    <collision><origin xyz="0.0174 -0.0169 -0.0905"/><geometry><sphere radius="0.0373"/></geometry></collision>
    <collision><origin xyz="0.0922 0.0147 -0.0283"/><geometry><sphere radius="0.0360"/></geometry></collision>
    <collision><origin xyz="0.06 -0.0013 -0.0678"/><geometry><sphere radius="0.0352"/></geometry></collision>
    <collision><origin xyz="-0.0165 0.0183 -0.0947"/><geometry><sphere radius="0.0344"/></geometry></collision>
    <collision><origin xyz="0.0672 0.0173 0.018"/><geometry><sphere radius="0.0344"/></geometry></collision>
    <collision><origin xyz="0.0014 0.0343 -0.0948"/><geometry><sphere radius="0.0333"/></geometry></collision>
    <collision><origin xyz="0.1082 0.0177 -0.0128"/><geometry><sphere radius="0.0330"/></geometry></collision>
    <collision><origin xyz="0.092 0.0779 0.0165"/><geometry><sphere radius="0.0325"/></geometry></collision>
    <collision><origin xyz="0.0797 0.0041 -0.0507"/><geometry><sphere radius="0.0317"/></geometry></collision>
    <collision><origin xyz="0.0803 0.0171 0.0269"/><geometry><sphere radius="0.0315"/></geometry></collision>
    <collision><origin xyz="0.0096 0.0344 -0.0985"/><geometry><sphere radius="0.0306"/></geometry></collision>
    <collision><origin xyz="0.0011 -0.0298 -0.0979"/><geometry><sphere radius="0.0293"/></geometry></collision>
    <collision><origin xyz="-0.0277 -0.0124 -0.1005"/><geometry><sphere radius="0.0286"/></geometry></collision>
    <collision><origin xyz="0.0367 -0.02 -0.1013"/><geometry><sphere radius="0.0271"/></geometry></collision>
    <collision><origin xyz="0.0858 0.0008 -0.0482"/><geometry><sphere radius="0.0271"/></geometry></collision>
    <collision><origin xyz="-0.0145 -0.0298 -0.1018"/><geometry><sphere radius="0.0270"/></geometry></collision>
    <collision><origin xyz="-0.0209 0.0275 -0.1039"/><geometry><sphere radius="0.0253"/></geometry></collision>
    <collision><origin xyz="0.1175 0.0131 -0.001"/><geometry><sphere radius="0.0245"/></geometry></collision>
    <collision><origin xyz="0.1108 0.0205 0.0218"/><geometry><sphere radius="0.0233"/></geometry></collision>
    <collision><origin xyz="-0.0331 0.0154 -0.1066"/><geometry><sphere radius="0.0225"/></geometry></collision>
    <collision><origin xyz="0.0597 -0.016 -0.0806"/><geometry><sphere radius="0.0222"/></geometry></collision>
    <collision><origin xyz="0.0569 0.0066 0.0268"/><geometry><sphere radius="0.0220"/></geometry></collision>
    <collision><origin xyz="0.1197 0.0116 0.0067"/><geometry><sphere radius="0.0215"/></geometry></collision>
    <collision><origin xyz="0.0211 0.0402 -0.1084"/><geometry><sphere radius="0.0207"/></geometry></collision>
    <collision><origin xyz="0.0335 -0.0291 -0.1091"/><geometry><sphere radius="0.0200"/></geometry></collision>
    <collision><origin xyz="0.0901 0.0102 0.0387"/><geometry><sphere radius="0.0200"/></geometry></collision>
    <collision><origin xyz="0.0108 -0.0383 -0.1076"/><geometry><sphere radius="0.0198"/></geometry></collision>
    <collision><origin xyz="0.1003 0.0093 0.0317"/><geometry><sphere radius="0.0197"/></geometry></collision>
    <collision><origin xyz="0.11 0.0102 0.028"/><geometry><sphere radius="0.0195"/></geometry></collision>
    <collision><origin xyz="-0.0313 0.0247 -0.1097"/><geometry><sphere radius="0.0194"/></geometry></collision>
    <collision><origin xyz="0.0704 0.0079 0.0383"/><geometry><sphere radius="0.0188"/></geometry></collision>
    <collision><origin xyz="0.1112 0.0866 0.0156"/><geometry><sphere radius="0.0187"/></geometry></collision>
    <collision><origin xyz="-0.0146 -0.0384 -0.1102"/><geometry><sphere radius="0.0187"/></geometry></collision>
    <collision><origin xyz="-0.0428 0.0048 -0.1109"/><geometry><sphere radius="0.0181"/></geometry></collision>
    <collision><origin xyz="0.1245 0.0072 -0.0114"/><geometry><sphere radius="0.0172"/></geometry></collision>
    <collision><origin xyz="-0.0097 0.0399 -0.1122"/><geometry><sphere radius="0.0169"/></geometry></collision>
    <collision><origin xyz="-0.0373 0.0189 -0.1129"/><geometry><sphere radius="0.0162"/></geometry></collision>
    <collision><origin xyz="-0.0059 0.0515 -0.105"/><geometry><sphere radius="0.0148"/></geometry></collision>
    <collision><origin xyz="-0.0226 -0.0413 -0.1139"/><geometry><sphere radius="0.0141"/></geometry></collision>
    <collision><origin xyz="-0.044 -0.0109 -0.1145"/><geometry><sphere radius="0.0141"/></geometry></collision>
    <collision><origin xyz="-0.0479 0.0042 -0.1158"/><geometry><sphere radius="0.0133"/></geometry></collision>
    <collision><origin xyz="0.1069 -0.0053 -0.0369"/><geometry><sphere radius="0.0128"/></geometry></collision>
    <collision><origin xyz="0.0249 -0.0401 -0.1168"/><geometry><sphere radius="0.0123"/></geometry></collision>
    <collision><origin xyz="0.129 0.009 -0.0201"/><geometry><sphere radius="0.0120"/></geometry></collision>
    <collision><origin xyz="-0.0376 -0.0291 -0.1173"/><geometry><sphere radius="0.0118"/></geometry></collision>
    <collision><origin xyz="0.0011 -0.046 -0.1177"/><geometry><sphere radius="0.0114"/></geometry></collision>
    <collision><origin xyz="-0.045 -0.02 -0.1177"/><geometry><sphere radius="0.0112"/></geometry></collision>
    <collision><origin xyz="0.1244 0.0037 0.0237"/><geometry><sphere radius="0.0107"/></geometry></collision>
    <collision><origin xyz="-0.0282 0.0361 -0.1185"/><geometry><sphere radius="0.0106"/></geometry></collision>
    <collision><origin xyz="-0.0486 0.0147 -0.12"/><geometry><sphere radius="0.0090"/></geometry></collision>
    <collision><origin xyz="-0.0226 0.0469 -0.1203"/><geometry><sphere radius="0.0088"/></geometry></collision>
    <collision><origin xyz="-0.0106 0.0514 -0.1218"/><geometry><sphere radius="0.0073"/></geometry></collision>
    <collision><origin xyz="-0.04 0.0362 -0.123"/><geometry><sphere radius="0.0061"/></geometry></collision>
    <collision><origin xyz="0.007 0.0531 -0.123"/><geometry><sphere radius="0.0061"/></geometry></collision>
    <collision><origin xyz="0.1088 0.0008 0.0468"/><geometry><sphere radius="0.0061"/></geometry></collision>
    <collision><origin xyz="0.0117 -0.0515 -0.123"/><geometry><sphere radius="0.0061"/></geometry></collision>
    <collision><origin xyz="0.123 -0.0041 -0.0352"/><geometry><sphere radius="0.0061"/></geometry></collision>
    <collision><origin xyz="-0.0172 0.0541 -0.1173"/><geometry><sphere radius="0.0061"/></geometry></collision>
    <collision><origin xyz="-0.0017 0.0526 -0.123"/><geometry><sphere radius="0.0061"/></geometry></collision>
    <collision><origin xyz="0.1287 -0.002 -0.0288"/><geometry><sphere radius="0.0061"/></geometry></collision>
    <collision><origin xyz="0.1093 -0.0092 -0.0506"/><geometry><sphere radius="0.0061"/></geometry></collision>
    <collision><origin xyz="-0.0111 -0.0519 -0.123"/><geometry><sphere radius="0.0061"/></geometry></collision>
    <collision><origin xyz="0.0164 0.0536 -0.123"/><geometry><sphere radius="0.0061"/></geometry></collision>
    <collision><origin xyz="-0.0353 -0.0401 -0.123"/><geometry><sphere radius="0.0061"/></geometry></collision>
    <collision><origin xyz="-0.0456 0.0282 -0.123"/><geometry><sphere radius="0.0061"/></geometry></collision>
    <collision><origin xyz="0.0181 -0.0479 -0.123"/><geometry><sphere radius="0.0061"/></geometry></collision>
    <collision><origin xyz="0.0053 -0.0551 -0.123"/><geometry><sphere radius="0.0061"/></geometry></collision>
    <collision><origin xyz="0.1193 -0.0055 -0.0394"/><geometry><sphere radius="0.0061"/></geometry></collision>
    <collision><origin xyz="-0.0534 -0.0056 -0.123"/><geometry><sphere radius="0.0061"/></geometry></collision>
    <collision><origin xyz="-0.0362 0.0403 -0.123"/><geometry><sphere radius="0.0061"/></geometry></collision>
    <collision><origin xyz="-0.0221 0.0506 -0.1129"/><geometry><sphere radius="0.0061"/></geometry></collision>
    <collision><origin xyz="-0.0056 -0.053 -0.1227"/><geometry><sphere radius="0.0061"/></geometry></collision>
  </link>
  <link name="fr3_link4">
    <inertial>
      <origin xyz="-0.0459100965 0.063049296 -0.0085187868"/>
      <mass value="2.6155955791"/>
      <inertia ixx="0.03452998322" ixy="0.01322552266" ixz="0.01015142998" iyy="0.02888162193" iyz="-0.0009762833871" izz="0.04125471171"/>
    </inertial>
    <collision><origin xyz="-0.03 0.0308 0.0311"/><geometry><sphere radius="0.0644"/></geometry></collision>
    <collision><origin xyz="-0.0217 0.0226 0.0398"/><geometry><sphere radius="0.0627"/></geometry></collision>
    <collision><origin xyz="-0.0566 0.0666 0.0151"/><geometry><sphere radius="0.0623"/></geometry></collision>
    <collision><origin xyz="-0.0161 0.0169 0.0345"/><geometry><sphere radius="0.0619"/></geometry></collision>
    <collision><origin xyz="-0.0535 0.0437 0.0178"/><geometry><sphere radius="0.0600"/></geometry></collision>
    <collision><origin xyz="-0.0351 0.0423 0.0347"/><geometry><sphere radius="0.0600"/></geometry></collision>
    <collision><origin xyz="-0.0103 0.0118 0.0511"/><geometry><sphere radius="0.0600"/></geometry></collision>
    <collision><origin xyz="-0.0473 0.0586 0.0249"/><geometry><sphere radius="0.0598"/></geometry></collision>
    <collision><origin xyz="-0.0008 0.0009 0.0368"/><geometry><sphere radius="0.0578"/></geometry></collision>
    <collision><origin xyz="-0.0264 0.0382 0.0244"/><geometry><sphere radius="0.0572"/></geometry></collision>
    <collision><origin xyz="-0.0031 -0.0007 0.0378"/><geometry><sphere radius="0.0572"/></geometry></collision>
    <collision><origin xyz="-0.0006 0.0006 0.0587"/><geometry><sphere radius="0.0570"/></geometry></collision>
    <collision><origin xyz="-0.0567 0.0729 0.0221"/><geometry><sphere radius="0.0568"/></geometry></collision>
    <collision><origin xyz="-0.0784 0.0576 0.0037"/><geometry><sphere radius="0.0546"/></geometry></collision>
    <collision><origin xyz="-0.083 0.0757 -0.0008"/><geometry><sphere radius="0.0545"/></geometry></collision>
    <collision><origin xyz="-0.0834 0.0784 -0.0054"/><geometry><sphere radius="0.0518"/></geometry></collision>
    <collision><origin xyz="-0.0002 -0.0049 0.0646"/><geometry><sphere radius="0.0512"/></geometry></collision>
    <collision><origin xyz="0.0047 -0.004 0.0641"/><geometry><sphere radius="0.0506"/></geometry></collision>
    <collision><origin xyz="-0.078 0.0828 -0.0092"/><geometry><sphere radius="0.0474"/></geometry></collision>
    <collision><origin xyz="-0.0825 0.0487 -0.0038"/><geometry><sphere radius="0.0462"/></geometry></collision>
    <collision><origin xyz="-0.0559 0.0861 0.0264"/><geometry><sphere radius="0.0442"/></geometry></collision>
    <collision><origin xyz="0.0106 0.0097 0.0698"/><geometry><sphere radius="0.0420"/></geometry></collision>
    <collision><origin xyz="-0.0998 0.089 0.0048"/><geometry><sphere radius="0.0411"/></geometry></collision>
    <collision><origin xyz="-0.0515 0.016 0.0057"/><geometry><sphere radius="0.0403"/></geometry></collision>
    <collision><origin xyz="-0.1001 0.0887 -0.0062"/><geometry><sphere radius="0.0401"/></geometry></collision>
    <collision><origin xyz="-0.0588 0.0223 0.0006"/><geometry><sphere radius="0.0394"/></geometry></collision>
    <collision><origin xyz="-0.0473 0.092 -0.0069"/><geometry><sphere radius="0.0381"/></geometry></collision>
    <collision><origin xyz="-0.0279 0.072 -0.0019"/><geometry><sphere radius="0.0373"/></geometry></collision>
    <collision><origin xyz="-0.0433 0.0933 0.0077"/><geometry><sphere radius="0.0368"/></geometry></collision>
    <collision><origin xyz="-0.0986 0.0927 0.0148"/><geometry><sphere radius="0.0367"/></geometry></collision>
    <collision><origin xyz="0.0197 -0.0002 0.0714"/><geometry><sphere radius="0.0360"/></geometry></collision>
    <collision><origin xyz="-0.0358 -0.0021 0.0081"/><geometry><sphere radius="0.0355"/></geometry></collision>
    <collision><origin xyz="-0.0849 0.0944 0.0297"/><geometry><sphere radius="0.0350"/></geometry></collision>
    <collision><origin xyz="-0.0068 0.051 0.0045"/><geometry><sphere radius="0.0343"/></geometry></collision>
    <collision><origin xyz="-0.1043 0.0965 0.0106"/><geometry><sphere radius="0.0337"/></geometry></collision>
    <collision><origin xyz="-0.0234 -0.0157 0.0138"/><geometry><sphere radius="0.0333"/></geometry></collision>
    <collision><origin xyz="-0.0312 0.0832 -0.0048"/><geometry><sphere radius="0.0329"/></geometry></collision>
    <collision><origin xyz="-0.0198 -0.0142 0.0754"/><geometry><sphere radius="0.0320"/></geometry></collision>
    <collision><origin xyz="-0.0419 0.0993 -0.0091"/><geometry><sphere radius="0.0308"/></geometry></collision>
    <collision><origin xyz="-0.0145 -0.0264 0.0138"/><geometry><sphere radius="0.0300"/></geometry></collision>
    <collision><origin xyz="0.0147 0.0306 0.0072"/><geometry><sphere radius="0.0287"/></geometry></collision>
    <collision><origin xyz="0.0291 0.0107 0.0136"/><geometry><sphere radius="0.0286"/></geometry></collision>
    <collision><origin xyz="-0.0857 0.1001 -0.0314"/><geometry><sphere radius="0.0280"/></geometry></collision>
    <collision><origin xyz="-0.0902 0.1022 0.0357"/><geometry><sphere radius="0.0278"/></geometry></collision>
    <collision><origin xyz="-0.1027 0.1014 -0.0254"/><geometry><sphere radius="0.0271"/></geometry></collision>
    <collision><origin xyz="0.0329 -0.0045 0.0143"/><geometry><sphere radius="0.0262"/></geometry></collision>
    <collision><origin xyz="0.0057 -0.0343 0.013"/><geometry><sphere radius="0.0249"/></geometry></collision>
    <collision><origin xyz="-0.075 0.1052 -0.0335"/><geometry><sphere radius="0.0246"/></geometry></collision>
    <collision><origin xyz="-0.0709 0.1055 0.0414"/><geometry><sphere radius="0.0246"/></geometry></collision>
    <collision><origin xyz="-0.0528 0.1058 -0.0261"/><geometry><sphere radius="0.0243"/></geometry></collision>
    <collision><origin xyz="-0.0941 0.1074 -0.0321"/><geometry><sphere radius="0.0227"/></geometry></collision>
    <collision><origin xyz="0.0278 -0.0267 0.0124"/><geometry><sphere radius="0.0223"/></geometry></collision>
    <collision><origin xyz="-0.0879 0.108 -0.0357"/><geometry><sphere radius="0.0221"/></geometry></collision>
    <collision><origin xyz="0.0078 0.0517 -0.0005"/><geometry><sphere radius="0.0221"/></geometry></collision>
    <collision><origin xyz="0.0206 -0.0327 0.0123"/><geometry><sphere radius="0.0217"/></geometry></collision>
    <collision><origin xyz="-0.1133 0.0461 -0.0065"/><geometry><sphere radius="0.0216"/></geometry></collision>
    <collision><origin xyz="-0.0353 -0.0209 0.0015"/><geometry><sphere radius="0.0208"/></geometry></collision>
    <collision><origin xyz="0.034 0.0179 0.0074"/><geometry><sphere radius="0.0206"/></geometry></collision>
    <collision><origin xyz="-0.048 0.1083 -0.0294"/><geometry><sphere radius="0.0199"/></geometry></collision>
    <collision><origin xyz="-0.1111 0.1101 -0.0285"/><geometry><sphere radius="0.0194"/></geometry></collision>
    <collision><origin xyz="-0.1236 0.1124 -0.0112"/><geometry><sphere radius="0.0177"/></geometry></collision>
    <collision><origin xyz="-0.1128 0.113 0.0285"/><geometry><sphere radius="0.0170"/></geometry></collision>
    <collision><origin xyz="0.0178 -0.0405 0.0082"/><geometry><sphere radius="0.0170"/></geometry></collision>
    <collision><origin xyz="-0.0795 0.1149 0.048"/><geometry><sphere radius="0.0152"/></geometry></collision>
    <collision><origin xyz="-0.1176 0.1151 -0.0248"/><geometry><sphere radius="0.0150"/></geometry></collision>
    <collision><origin xyz="-0.1233 0.1152 -0.0156"/><geometry><sphere radius="0.0149"/></geometry></collision>
    <collision><origin xyz="-0.125 0.1152 0.0005"/><geometry><sphere radius="0.0149"/></geometry></collision>
    <collision><origin xyz="-0.0875 0.116 0.0431"/><geometry><sphere radius="0.0141"/></geometry></collision>
    <collision><origin xyz="-0.0601 0.116 -0.0405"/><geometry><sphere radius="0.0140"/></geometry></collision>
    <collision><origin xyz="-0.1284 0.1058 -0.0017"/><geometry><sphere radius="0.0140"/></geometry></collision>
    <collision><origin xyz="0.0464 -0.006 0.0054"/><geometry><sphere radius="0.0138"/></geometry></collision>
    <collision><origin xyz="0.0422 -0.0181 0.006"/><geometry><sphere radius="0.0137"/></geometry></collision>
    <collision><origin xyz="-0.0069 -0.0465 0.0056"/><geometry><sphere radius="0.0136"/></geometry></collision>
    <collision><origin xyz="-0.1274 0.1167 0.015"/><geometry><sphere radius="0.0133"/></geometry></collision>
    <collision><origin xyz="-0.1179 0.1169 -0.0296"/><geometry><sphere radius="0.0132"/></geometry></collision>
    <collision><origin xyz="-0.1088 0.1145 0.0403"/><geometry><sphere radius="0.0131"/></geometry></collision>
    <collision><origin xyz="-0.087 0.1129 -0.0471"/><geometry><sphere radius="0.0131"/></geometry></collision>
    <collision><origin xyz="-0.0768 0.1172 -0.0451"/><geometry><sphere radius="0.0128"/></geometry></collision>
    <collision><origin xyz="0.047 0.0048 0.0044"/><geometry><sphere radius="0.0126"/></geometry></collision>
    <collision><origin xyz="-0.0531 0.1175 -0.0388"/><geometry><sphere radius="0.0125"/></geometry></collision>
    <collision><origin xyz="-0.1189 0.118 0.0291"/><geometry><sphere radius="0.0120"/></geometry></collision>
    <collision><origin xyz="-0.1313 0.1189 -0.009"/><geometry><sphere radius="0.0112"/></geometry></collision>
    <collision><origin xyz="-0.1118 0.1146 -0.0416"/><geometry><sphere radius="0.0098"/></geometry></collision>
    <collision><origin xyz="-0.115 0.1217 0.041"/><geometry><sphere radius="0.0081"/></geometry></collision>
    <collision><origin xyz="-0.136 0.1231 -0.0067"/><geometry><sphere radius="0.0070"/></geometry></collision>
    <collision><origin xyz="-0.1078 0.1237 -0.045"/><geometry><sphere radius="0.0062"/></geometry></collision>
    <collision><origin xyz="-0.0951 0.124 -0.0515"/><geometry><sphere radius="0.0061"/></geometry></collision>
    <collision><origin xyz="-0.107 0.1238 0.0493"/><geometry><sphere radius="0.0061"/></geometry></collision>
    <collision><origin xyz="-0.1175 0.1236 -0.0434"/><geometry><sphere radius="0.0061"/></geometry></collision>
    <collision><origin xyz="-0.0963 0.1239 0.0513"/><geometry><sphere radius="0.0061"/></geometry></collision>
    <collision><origin xyz="-0.0996 0.124 -0.0473"/><geometry><sphere radius="0.0061"/></geometry></collision>
    <collision><origin xyz="-0.0867 0.124 -0.0539"/><geometry><sphere radius="0.0061"/></geometry></collision>
    <collision><origin xyz="-0.067 0.1239 -0.0509"/><geometry><sphere radius="0.0061"/></geometry></collision>
    <collision><origin xyz="-0.0362 0.1238 -0.027"/><geometry><sphere radius="0.0061"/></geometry></collision>
    <collision><origin xyz="-0.1356 0.1239 0.0067"/><geometry><sphere radius="0.0061"/></geometry></collision>
    <collision><origin xyz="-0.1298 0.1238 0.0258"/><geometry><sphere radius="0.0061"/></geometry></collision>
    <collision><origin xyz="-0.1056 0.118 -0.0484"/><geometry><sphere radius="0.0061"/></geometry></collision>
    <collision><origin xyz="-0.0984 0.1187 -0.0516"/><geometry><sphere radius="0.0061"/></geometry></collision>
  </link>
  <link name="fr3_link5">
    <inertial>
      <origin xyz="-0.0016039605 0.0292536262 -0.097296599"/>
      <mass value="2.3271207594"/>
      <inertia ixx="0.05161027846" ixy="-0.005715173388" ixz="-0.003567316763" iyy="0.04787729713" iyz="0.01067398511" izz="0.01642362558"/>
    </inertial>
    <collision><origin xyz="0.0003 0.0101 -0.2047"/><geometry><sphere radius="0.0587"/></geometry></collision>
    <collision><origin xyz="0.0002 0.0177 -0.2055"/><geometry><sphere radius="0.0586"/></geometry></collision>
    <collision><origin xyz="0.0004 0.0326 -0.1688"/><geometry><sphere radius="0.0582"/></geometry></collision>
    <collision><origin xyz="0.0022 0.0178 -0.2066"/><geometry><sphere radius="0.0574"/></geometry></collision>
    <collision><origin xyz="-0.0004 0.0434 -0.1425"/><geometry><sphere radius="0.0569"/></geometry></collision>
    <collision><origin xyz="0.0004 0.0604 -0.0866"/><geometry><sphere radius="0.0566"/></geometry></collision>
    <collision><origin xyz="0.0001 0.0274 -0.1204"/><geometry><sphere radius="0.0564"/></geometry></collision>
    <collision><origin xyz="0.0018 0.0174 -0.1573"/><geometry><sphere radius="0.0559"/></geometry></collision>
    <collision><origin xyz="0.0024 0.0424 -0.1417"/><geometry><sphere radius="0.0559"/></geometry></collision>
    <collision><origin xyz="-0.0004 0.065 -0.069"/><geometry><sphere radius="0.0556"/></geometry></collision>
    <collision><origin xyz="-0.0004 0.0691 -0.0558"/><geometry><sphere radius="0.0554"/></geometry></collision>
    <collision><origin xyz="0.0009 0.0365 -0.092"/><geometry><sphere radius="0.0553"/></geometry></collision>
    <collision><origin xyz="-0.0028 0.0118 -0.1811"/><geometry><sphere radius="0.0550"/></geometry></collision>
    <collision><origin xyz="-0.0009 0.0258 -0.2093"/><geometry><sphere radius="0.0548"/></geometry></collision>
    <collision><origin xyz="-0.0001 0.0562 -0.1167"/><geometry><sphere radius="0.0548"/></geometry></collision>
    <collision><origin xyz="-0.0019 0.0285 -0.1981"/><geometry><sphere radius="0.0542"/></geometry></collision>
    <collision><origin xyz="-0.0008 0.0381 -0.0701"/><geometry><sphere radius="0.0542"/></geometry></collision>
    <collision><origin xyz="0.0012 0.0767 -0.0284"/><geometry><sphere radius="0.0540"/></geometry></collision>
    <collision><origin xyz="0.0019 0.0729 -0.0437"/><geometry><sphere radius="0.0540"/></geometry></collision>
    <collision><origin xyz="-0.0048 0.0101 -0.2091"/><geometry><sphere radius="0.0536"/></geometry></collision>
    <collision><origin xyz="0.0009 0.0626 -0.0957"/><geometry><sphere radius="0.0536"/></geometry></collision>
    <collision><origin xyz="0.0018 0.043 -0.0572"/><geometry><sphere radius="0.0533"/></geometry></collision>
    <collision><origin xyz="-0.0017 0.0797 -0.0176"/><geometry><sphere radius="0.0530"/></geometry></collision>
    <collision><origin xyz="0.0001 0.0551 0.0008"/><geometry><sphere radius="0.0529"/></geometry></collision>
    <collision><origin xyz="0.0068 0.023 -0.1945"/><geometry><sphere radius="0.0526"/></geometry></collision>
    <collision><origin xyz="-0.0014 0.0454 -0.0355"/><geometry><sphere radius="0.0525"/></geometry></collision>
    <collision><origin xyz="-0.0014 0.0833 0.0029"/><geometry><sphere radius="0.0521"/></geometry></collision>
    <collision><origin xyz="0.0006 0.054 -0.1407"/><geometry><sphere radius="0.0515"/></geometry></collision>
    <collision><origin xyz="0.0008 0.0531 -0.1518"/><geometry><sphere radius="0.0498"/></geometry></collision>
    <collision><origin xyz="-0.0079 0.0128 -0.1578"/><geometry><sphere radius="0.0492"/></geometry></collision>
    <collision><origin xyz="-0.0073 0.0147 -0.14"/><geometry><sphere radius="0.0478"/></geometry></collision>
    <collision><origin xyz="-0.0043 0.088 0.0067"/><geometry><sphere radius="0.0471"/></geometry></collision>
    <collision><origin xyz="0.0076 0.0516 -0.0332"/><geometry><sphere radius="0.0470"/></geometry></collision>
    <collision><origin xyz="0.0092 0.0813 -0.0322"/><geometry><sphere radius="0.0466"/></geometry></collision>
    <collision><origin xyz="-0.0014 0.0497 -0.1811"/><geometry><sphere radius="0.0466"/></geometry></collision>
    <collision><origin xyz="-0.0086 0.0511 -0.0191"/><geometry><sphere radius="0.0458"/></geometry></collision>
    <collision><origin xyz="-0.0027 0.0574 -0.1558"/><geometry><sphere radius="0.0457"/></geometry></collision>
    <collision><origin xyz="-0.0102 0.0768 -0.0575"/><geometry><sphere radius="0.0452"/></geometry></collision>
    <collision><origin xyz="-0.0012 0.0414 -0.2016"/><geometry><sphere radius="0.0451"/></geometry></collision>
    <collision><origin xyz="0.0089 -0.0062 -0.2178"/><geometry><sphere radius="0.0447"/></geometry></collision>
    <collision><origin xyz="-0.0112 0.0853 -0.0292"/><geometry><sphere radius="0.0436"/></geometry></collision>
    <collision><origin xyz="-0.0095 -0.0088 -0.2157"/><geometry><sphere radius="0.0424"/></geometry></collision>
    <collision><origin xyz="-0.0147 0.014 -0.1268"/><geometry><sphere radius="0.0417"/></geometry></collision>
    <collision><origin xyz="0.0131 0.0918 -0.0009"/><geometry><sphere radius="0.0417"/></geometry></collision>
    <collision><origin xyz="0.0022 0.0894 0.0146"/><geometry><sphere radius="0.0412"/></geometry></collision>
    <collision><origin xyz="0.0115 0.0769 -0.0774"/><geometry><sphere radius="0.0409"/></geometry></collision>
    <collision><origin xyz="0.003 0.0351 -0.2224"/><geometry><sphere radius="0.0409"/></geometry></collision>
    <collision><origin xyz="0.0132 0.0785 -0.0647"/><geometry><sphere radius="0.0407"/></geometry></collision>
    <collision><origin xyz="0.0149 0.0203 -0.0945"/><geometry><sphere radius="0.0407"/></geometry></collision>
    <collision><origin xyz="-0.0071 0.0902 0.0138"/><geometry><sphere radius="0.0404"/></geometry></collision>
    <collision><origin xyz="0.003 0.0941 0.0135"/><geometry><sphere radius="0.0396"/></geometry></collision>
    <collision><origin xyz="-0.015 0.024 -0.069"/><geometry><sphere radius="0.0387"/></geometry></collision>
    <collision><origin xyz="0.0175 0.012 -0.1264"/><geometry><sphere radius="0.0385"/></geometry></collision>
    <collision><origin xyz="0.0074 0.0511 -0.194"/><geometry><sphere radius="0.0384"/></geometry></collision>
    <collision><origin xyz="0.0166 -0.0004 -0.1779"/><geometry><sphere radius="0.0383"/></geometry></collision>
    <collision><origin xyz="-0.0174 -0.0093 -0.2267"/><geometry><sphere radius="0.0373"/></geometry></collision>
    <collision><origin xyz="0.016 0.025 -0.0561"/><geometry><sphere radius="0.0365"/></geometry></collision>
    <collision><origin xyz="0.0059 -0.0191 -0.2258"/><geometry><sphere radius="0.0356"/></geometry></collision>
    <collision><origin xyz="0.019 0.0252 -0.0581"/><geometry><sphere radius="0.0354"/></geometry></collision>
    <collision><origin xyz="0.0154 -0.0155 -0.2287"/><geometry><sphere radius="0.0354"/></geometry></collision>
    <collision><origin xyz="-0.0101 -0.0189 -0.2286"/><geometry><sphere radius="0.0354"/></geometry></collision>
    <collision><origin xyz="-0.021 0.0148 -0.095"/><geometry><sphere radius="0.0345"/></geometry></collision>
    <collision><origin xyz="0.0187 0.0311 -0.0253"/><geometry><sphere radius="0.0345"/></geometry></collision>
    <collision><origin xyz="-0.0192 0.0938 0.0063"/><geometry><sphere radius="0.0345"/></geometry></collision>
    <collision><origin xyz="-0.0114 0.0338 -0.2301"/><geometry><sphere radius="0.0340"/></geometry></collision>
    <collision><origin xyz="0.0254 0.0066 -0.2303"/><geometry><sphere radius="0.0338"/></geometry></collision>
    <collision><origin xyz="0.0264 0.0122 -0.2302"/><geometry><sphere radius="0.0336"/></geometry></collision>
    <collision><origin xyz="-0.0078 0.0367 -0.2306"/><geometry><sphere radius="0.0335"/></geometry></collision>
    <collision><origin xyz="-0.0225 0.0953 -0.0095"/><geometry><sphere radius="0.0326"/></geometry></collision>
    <collision><origin xyz="0.0093 0.0676 -0.1717"/><geometry><sphere radius="0.0318"/></geometry></collision>
    <collision><origin xyz="0.0236 0.0921 -0.0238"/><geometry><sphere radius="0.0310"/></geometry></collision>
    <collision><origin xyz="0.023 0.0019 -0.1419"/><geometry><sphere radius="0.0307"/></geometry></collision>
    <collision><origin xyz="0.0253 0.0161 -0.0766"/><geometry><sphere radius="0.0294"/></geometry></collision>
    <collision><origin xyz="-0.0244 0.0225 -0.043"/><geometry><sphere radius="0.0292"/></geometry></collision>
    <collision><origin xyz="-0.0007 -0.0277 -0.2345"/><geometry><sphere radius="0.0287"/></geometry></collision>
    <collision><origin xyz="-0.0238 0.0329 0.0019"/><geometry><sphere radius="0.0287"/></geometry></collision>
    <collision><origin xyz="-0.0181 -0.0202 -0.2355"/><geometry><sphere radius="0.0285"/></geometry></collision>
    <collision><origin xyz="0.0248 0.0086 -0.1007"/><geometry><sphere radius="0.0282"/></geometry></collision>
    <collision><origin xyz="0.0245 0.029 -0.0114"/><geometry><sphere radius="0.0278"/></geometry></collision>
    <collision><origin xyz="-0.0316 0.0137 -0.2365"/><geometry><sphere radius="0.0275"/></geometry></collision>
    <collision><origin xyz="0.0262 0.0241 -0.0354"/><geometry><sphere radius="0.0273"/></geometry></collision>
    <collision><origin xyz="0.0198 0.0351 -0.2369"/><geometry><sphere radius="0.0271"/></geometry></collision>
    <collision><origin xyz="-0.016 0.0794 -0.1349"/><geometry><sphere radius="0.0264"/></geometry></collision>
    <collision><origin xyz="0.0237 0.0325 0.0111"/><geometry><sphere radius="0.0262"/></geometry></collision>
    <collision><origin xyz="-0.0226 -0.0231 -0.2344"/><geometry><sphere radius="0.0261"/></geometry></collision>
    <collision><origin xyz="0.0229 0.0953 0.0196"/><geometry><sphere radius="0.0259"/></geometry></collision>
    <collision><origin xyz="0.0324 -0.0079 -0.2395"/><geometry><sphere radius="0.0246"/></geometry></collision>
    <collision><origin xyz="0.0042 -0.0323 -0.235"/><geometry><sphere radius="0.0244"/></geometry></collision>
    <collision><origin xyz="-0.0316 0.0838 -0.0512"/><geometry><sphere radius="0.0243"/></geometry></collision>
    <collision><origin xyz="-0.035 -0.0036 -0.2391"/><geometry><sphere radius="0.0239"/></geometry></collision>
    <collision><origin xyz="-0.0287 0.0316 -0.2396"/><geometry><sphere radius="0.0234"/></geometry></collision>
    <collision><origin xyz="-0.0312 0.0033 -0.1212"/><geometry><sphere radius="0.0231"/></geometry></collision>
    <collision><origin xyz="0.029 0.0251 -0.0114"/><geometry><sphere radius="0.0228"/></geometry></collision>
    <collision><origin xyz="-0.0272 0.0305 0.014"/><geometry><sphere radius="0.0226"/></geometry></collision>
    <collision><origin xyz="-0.0312 0.0211 -0.0252"/><geometry><sphere radius="0.0222"/></geometry></collision>
    <collision><origin xyz="-0.0312 0.027 -0.0043"/><geometry><sphere radius="0.0222"/></geometry></collision>
    <collision><origin xyz="0.0326 0.0264 -0.2419"/><geometry><sphere radius="0.0221"/></geometry></collision>
    <collision><origin xyz="-0.0162 0.0323 0.027"/><geometry><sphere radius="0.0220"/></geometry></collision>
    <collision><origin xyz="-0.017 0.073 -0.1808"/><geometry><sphere radius="0.0217"/></geometry></collision>
    <collision><origin xyz="-0.0333 0.018 -0.0679"/><geometry><sphere radius="0.0216"/></geometry></collision>
    <collision><origin xyz="-0.0046 -0.0342 -0.2429"/><geometry><sphere radius="0.0211"/></geometry></collision>
    <collision><origin xyz="-0.01 0.0303 0.0301"/><geometry><sphere radius="0.0210"/></geometry></collision>
    <collision><origin xyz="-0.026 0 -0.0978"/><geometry><sphere radius="0.0204"/></geometry></collision>
    <collision><origin xyz="0.0191 0.085 -0.138"/><geometry><sphere radius="0.0196"/></geometry></collision>
    <collision><origin xyz="0.0127 0.0449 -0.2446"/><geometry><sphere radius="0.0194"/></geometry></collision>
    <collision><origin xyz="-0.0002 0.0286 0.0343"/><geometry><sphere radius="0.0190"/></geometry></collision>
    <collision><origin xyz="0.0168 0.0283 0.03"/><geometry><sphere radius="0.0185"/></geometry></collision>
    <collision><origin xyz="-0.0207 0.0169 -0.0158"/><geometry><sphere radius="0.0184"/></geometry></collision>
    <collision><origin xyz="-0.0345 0.0229 -0.005"/><geometry><sphere radius="0.0184"/></geometry></collision>
    <collision><origin xyz="0.0202 0.0274 0.0263"/><geometry><sphere radius="0.0183"/></geometry></collision>
    <collision><origin xyz="0.0232 -0.0322 -0.246"/><geometry><sphere radius="0.0181"/></geometry></collision>
    <collision><origin xyz="-0.0123 -0.0376 -0.2465"/><geometry><sphere radius="0.0175"/></geometry></collision>
    <collision><origin xyz="-0.0367 0.007 -0.0843"/><geometry><sphere radius="0.0169"/></geometry></collision>
    <collision><origin xyz="0.0145 -0.0387 -0.2466"/><geometry><sphere radius="0.0161"/></geometry></collision>
    <collision><origin xyz="0.0412 0.0076 -0.248"/><geometry><sphere radius="0.0160"/></geometry></collision>
    <collision><origin xyz="-0.0396 -0.0182 -0.2425"/><geometry><sphere radius="0.0155"/></geometry></collision>
    <collision><origin xyz="0.0352 0.0234 0.0066"/><geometry><sphere radius="0.0153"/></geometry></collision>
    <collision><origin xyz="0.0308 0.0369 -0.2493"/><geometry><sphere radius="0.0147"/></geometry></collision>
    <collision><origin xyz="-0.0339 0.0369 -0.2477"/><geometry><sphere radius="0.0141"/></geometry></collision>
    <collision><origin xyz="-0.045 -0.0007 -0.2494"/><geometry><sphere radius="0.0140"/></geometry></collision>
    <collision><origin xyz="0.0372 0.0168 -0.0178"/><geometry><sphere radius="0.0140"/></geometry></collision>
    <collision><origin xyz="0.0348 -0.0264 -0.2501"/><geometry><sphere radius="0.0137"/></geometry></collision>
    <collision><origin xyz="0.0389 0.0116 -0.0528"/><geometry><sphere radius="0.0137"/></geometry></collision>
    <collision><origin xyz="-0.0239 0.0238 0.0296"/><geometry><sphere radius="0.0136"/></geometry></collision>
    <collision><origin xyz="-0.0414 0.0133 -0.0523"/><geometry><sphere radius="0.0129"/></geometry></collision>
    <collision><origin xyz="-0.0228 -0.0388 -0.2512"/><geometry><sphere radius="0.0127"/></geometry></collision>
    <collision><origin xyz="-0.0378 -0.0245 -0.2505"/><geometry><sphere radius="0.0127"/></geometry></collision>
    <collision><origin xyz="0.0415 -0.0194 -0.2516"/><geometry><sphere radius="0.0125"/></geometry></collision>
    <collision><origin xyz="0.0439 -0.017 -0.2512"/><geometry><sphere radius="0.0123"/></geometry></collision>
    <collision><origin xyz="0.0443 0.0235 -0.2503"/><geometry><sphere radius="0.0121"/></geometry></collision>
    <collision><origin xyz="-0.0295 -0.0365 -0.2521"/><geometry><sphere radius="0.0118"/></geometry></collision>
    <collision><origin xyz="-0.0365 0.0198 0.0118"/><geometry><sphere radius="0.0112"/></geometry></collision>
    <collision><origin xyz="-0.0392 0.0345 -0.2531"/><geometry><sphere radius="0.0109"/></geometry></collision>
    <collision><origin xyz="-0.0423 0.0272 -0.2532"/><geometry><sphere radius="0.0108"/></geometry></collision>
    <collision><origin xyz="0.0135 0.0223 0.0385"/><geometry><sphere radius="0.0108"/></geometry></collision>
    <collision><origin xyz="-0.049 0.0108 -0.2524"/><geometry><sphere radius="0.0107"/></geometry></collision>
    <collision><origin xyz="-0.046 0.0187 -0.2534"/><geometry><sphere radius="0.0105"/></geometry></collision>
    <collision><origin xyz="-0.0106 -0.0464 -0.2468"/><geometry><sphere radius="0.0105"/></geometry></collision>
    <collision><origin xyz="-0.0153 0.0499 -0.2537"/><geometry><sphere radius="0.0104"/></geometry></collision>
    <collision><origin xyz="-0.0404 -0.0256 -0.2539"/><geometry><sphere radius="0.0098"/></geometry></collision>
    <collision><origin xyz="0.0223 0.0433 -0.2543"/><geometry><sphere radius="0.0097"/></geometry></collision>
    <collision><origin xyz="0.0322 -0.0355 -0.255"/><geometry><sphere radius="0.0091"/></geometry></collision>
    <collision><origin xyz="0.0456 0.0284 -0.2529"/><geometry><sphere radius="0.0086"/></geometry></collision>
    <collision><origin xyz="0.05 -0.0095 -0.2553"/><geometry><sphere radius="0.0080"/></geometry></collision>
    <collision><origin xyz="-0.0402 -0.0156 -0.2559"/><geometry><sphere radius="0.0080"/></geometry></collision>
    <collision><origin xyz="0.0414 0.0186 0.0115"/><geometry><sphere radius="0.0079"/></geometry></collision>
    <collision><origin xyz="-0.0449 -0.0111 -0.256"/><geometry><sphere radius="0.0078"/></geometry></collision>
    <collision><origin xyz="0.0231 -0.0417 -0.2564"/><geometry><sphere radius="0.0077"/></geometry></collision>
    <collision><origin xyz="-0.0527 0.0084 -0.2568"/><geometry><sphere radius="0.0071"/></geometry></collision>
    <collision><origin xyz="0.0549 0.0075 -0.2588"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="0.0526 0.0164 -0.2588"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="0 -0.0534 -0.2589"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="-0.0521 -0.0176 -0.2587"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="-0.0236 0.018 0.0425"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="-0.0284 0.0468 -0.259"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="0.0016 0.0562 -0.2583"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="-0.0136 -0.0501 -0.2588"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="-0.0531 -0.0074 -0.2587"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="-0.0048 0.0557 -0.2585"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="0.0037 -0.0529 -0.2507"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="0.0358 0.0178 0.0287"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="0.0294 -0.0452 -0.259"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="0.0295 0.0487 -0.2588"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="-0.0012 -0.0535 -0.2537"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="-0.05 -0.0191 -0.2587"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="0.0103 -0.0506 -0.2589"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="0.0432 0.0041 -0.0417"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="0.0279 0.018 0.04"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="-0.0054 -0.0532 -0.2547"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="-0.0523 -0.0161 -0.2543"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="-0.002 -0.054 -0.2588"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="-0.0397 -0.0339 -0.2587"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="0.0554 0.0046 -0.2543"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="0.0539 -0.0037 -0.2587"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="-0.0508 -0.0198 -0.2525"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="0.0171 -0.0486 -0.259"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="-0.0163 -0.0492 -0.2588"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="0.0059 -0.0493 -0.2589"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="0.0496 -0.0001 -0.2588"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="0.0543 -0.0019 -0.2501"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="-0.0067 -0.0506 -0.2588"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="0.0537 0.0019 -0.2588"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="-0.0358 0.0178 0.0301"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="-0.0242 0.0498 -0.259"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="-0.0528 -0.011 -0.2554"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="0.0026 -0.0467 -0.2589"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="-0.024 0.0452 -0.259"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="0.0457 0.0152 -0.0004"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="0.054 0.0118 -0.2558"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="0.0087 -0.0513 -0.2545"/><geometry><sphere radius="0.0051"/></geometry></collision>
  </link>
  <link name="fr3_link6">
    <inertial>
      <origin xyz="0.0597131221 -0.0410294666 -0.0101692726"/>
      <mass value="1.8170376524"/>
      <inertia ixx="0.005412333594" ixy="0.00619345636" ixz="0.001421928931" iyy="0.01405832955" iyz="-0.001314075374" izz="0.01608081792"/>
    </inertial>
    <collision><origin xyz="0.0517 0.0133 0.0071"/><geometry><sphere radius="0.0490"/></geometry></collision>
    <collision><origin xyz="0.0708 -0.0074 0.0027"/><geometry><sphere radius="0.0490"/></geometry></collision>
    <collision><origin xyz="0.0861 -0.0076 -0.0014"/><geometry><sphere radius="0.0487"/></geometry></collision>
    <collision><origin xyz="0.0502 -0.0067 0.0062"/><geometry><sphere radius="0.0484"/></geometry></collision>
    <collision><origin xyz="0.07 0.0165 0.0032"/><geometry><sphere radius="0.0482"/></geometry></collision>
    <collision><origin xyz="0.0243 -0.0066 0.0127"/><geometry><sphere radius="0.0475"/></geometry></collision>
    <collision><origin xyz="0.0422 0.0093 0.0115"/><geometry><sphere radius="0.0472"/></geometry></collision>
    <collision><origin xyz="0.0886 0.015 -0.0015"/><geometry><sphere radius="0.0469"/></geometry></collision>
    <collision><origin xyz="0.0436 0.0278 0.0079"/><geometry><sphere radius="0.0463"/></geometry></collision>
    <collision><origin xyz="0.0116 -0.0078 0.0136"/><geometry><sphere radius="0.0459"/></geometry></collision>
    <collision><origin xyz="0.0197 0.0158 0.0111"/><geometry><sphere radius="0.0458"/></geometry></collision>
    <collision><origin xyz="0.0193 0.0131 0.0144"/><geometry><sphere radius="0.0456"/></geometry></collision>
    <collision><origin xyz="0.0878 0.0371 -0.0024"/><geometry><sphere radius="0.0452"/></geometry></collision>
    <collision><origin xyz="0.065 0.0414 0.0021"/><geometry><sphere radius="0.0442"/></geometry></collision>
    <collision><origin xyz="-0.0043 -0.0058 0.0143"/><geometry><sphere radius="0.0434"/></geometry></collision>
    <collision><origin xyz="-0.0052 0.0045 0.0141"/><geometry><sphere radius="0.0434"/></geometry></collision>
    <collision><origin xyz="-0.0015 0.0104 0.0135"/><geometry><sphere radius="0.0427"/></geometry></collision>
    <collision><origin xyz="-0.0114 -0.0028 0.0128"/><geometry><sphere radius="0.0408"/></geometry></collision>
    <collision><origin xyz="0.0359 -0.0155 0.0183"/><geometry><sphere radius="0.0396"/></geometry></collision>
    <collision><origin xyz="-0.008 0.0108 0.018"/><geometry><sphere radius="0.0378"/></geometry></collision>
    <collision><origin xyz="0.0505 -0.0199 0.022"/><geometry><sphere radius="0.0346"/></geometry></collision>
    <collision><origin xyz="0.0996 0.0451 -0.0009"/><geometry><sphere radius="0.0336"/></geometry></collision>
    <collision><origin xyz="0.0398 -0.0249 -0.0091"/><geometry><sphere radius="0.0310"/></geometry></collision>
    <collision><origin xyz="0.0647 0.0549 -0.0091"/><geometry><sphere radius="0.0307"/></geometry></collision>
    <collision><origin xyz="0.0845 -0.0251 -0.02"/><geometry><sphere radius="0.0304"/></geometry></collision>
    <collision><origin xyz="0.1005 -0.0262 0.0139"/><geometry><sphere radius="0.0294"/></geometry></collision>
    <collision><origin xyz="0.0949 -0.0273 -0.0198"/><geometry><sphere radius="0.0290"/></geometry></collision>
    <collision><origin xyz="-0.023 0.0021 0.0206"/><geometry><sphere radius="0.0289"/></geometry></collision>
    <collision><origin xyz="0.0766 -0.0276 0.0211"/><geometry><sphere radius="0.0287"/></geometry></collision>
    <collision><origin xyz="0.0633 -0.0279 0.0253"/><geometry><sphere radius="0.0284"/></geometry></collision>
    <collision><origin xyz="0.0951 0.0529 -0.0159"/><geometry><sphere radius="0.0275"/></geometry></collision>
    <collision><origin xyz="0.0365 0.0459 -0.0085"/><geometry><sphere radius="0.0271"/></geometry></collision>
    <collision><origin xyz="0.0782 0.0574 0.0174"/><geometry><sphere radius="0.0267"/></geometry></collision>
    <collision><origin xyz="-0.002 0.0286 -0.0029"/><geometry><sphere radius="0.0264"/></geometry></collision>
    <collision><origin xyz="0.0567 -0.03 -0.018"/><geometry><sphere radius="0.0263"/></geometry></collision>
    <collision><origin xyz="0.0158 -0.0278 -0.0077"/><geometry><sphere radius="0.0262"/></geometry></collision>
    <collision><origin xyz="0.0973 0.0528 0.0141"/><geometry><sphere radius="0.0254"/></geometry></collision>
    <collision><origin xyz="0.0177 0.0377 -0.0074"/><geometry><sphere radius="0.0253"/></geometry></collision>
    <collision><origin xyz="0.1121 -0.0311 -0.0007"/><geometry><sphere radius="0.0251"/></geometry></collision>
    <collision><origin xyz="0.11 -0.0327 0.0114"/><geometry><sphere radius="0.0235"/></geometry></collision>
    <collision><origin xyz="0.079 0.0616 -0.0202"/><geometry><sphere radius="0.0229"/></geometry></collision>
    <collision><origin xyz="0.1116 -0.0322 -0.0141"/><geometry><sphere radius="0.0229"/></geometry></collision>
    <collision><origin xyz="0.086 -0.0315 -0.028"/><geometry><sphere radius="0.0229"/></geometry></collision>
    <collision><origin xyz="-0.0125 -0.0269 0.0056"/><geometry><sphere radius="0.0219"/></geometry></collision>
    <collision><origin xyz="-0.0044 -0.0309 -0.0087"/><geometry><sphere radius="0.0206"/></geometry></collision>
    <collision><origin xyz="0.0316 0.0486 -0.0137"/><geometry><sphere radius="0.0205"/></geometry></collision>
    <collision><origin xyz="0.0948 0.0594 0.0188"/><geometry><sphere radius="0.0204"/></geometry></collision>
    <collision><origin xyz="-0.029 -0.0125 -0.0052"/><geometry><sphere radius="0.0202"/></geometry></collision>
    <collision><origin xyz="0.0935 -0.0355 0.0279"/><geometry><sphere radius="0.0197"/></geometry></collision>
    <collision><origin xyz="0.0859 0.0631 -0.0243"/><geometry><sphere radius="0.0190"/></geometry></collision>
    <collision><origin xyz="0.1048 -0.0368 -0.0271"/><geometry><sphere radius="0.0189"/></geometry></collision>
    <collision><origin xyz="0.1163 -0.0377 -0.0127"/><geometry><sphere radius="0.0186"/></geometry></collision>
    <collision><origin xyz="0 0.0384 -0.0103"/><geometry><sphere radius="0.0182"/></geometry></collision>
    <collision><origin xyz="0.0383 -0.0368 -0.0223"/><geometry><sphere radius="0.0178"/></geometry></collision>
    <collision><origin xyz="0.0225 -0.0368 -0.0171"/><geometry><sphere radius="0.0174"/></geometry></collision>
    <collision><origin xyz="-0.0073 -0.0344 -0.0107"/><geometry><sphere radius="0.0174"/></geometry></collision>
    <collision><origin xyz="0.0708 -0.0391 0.0344"/><geometry><sphere radius="0.0172"/></geometry></collision>
    <collision><origin xyz="0.0507 0.0612 -0.019"/><geometry><sphere radius="0.0170"/></geometry></collision>
    <collision><origin xyz="-0.0244 -0.0266 -0.0084"/><geometry><sphere radius="0.0162"/></geometry></collision>
    <collision><origin xyz="-0.0307 0.0221 -0.0073"/><geometry><sphere radius="0.0154"/></geometry></collision>
    <collision><origin xyz="0.0743 -0.041 -0.0325"/><geometry><sphere radius="0.0152"/></geometry></collision>
    <collision><origin xyz="0.1161 -0.0397 -0.0206"/><geometry><sphere radius="0.0150"/></geometry></collision>
    <collision><origin xyz="0.0976 -0.0412 0.0315"/><geometry><sphere radius="0.0150"/></geometry></collision>
    <collision><origin xyz="0.0576 -0.0411 -0.0296"/><geometry><sphere radius="0.0150"/></geometry></collision>
    <collision><origin xyz="-0.0381 -0.0069 -0.0079"/><geometry><sphere radius="0.0150"/></geometry></collision>
    <collision><origin xyz="-0.0378 -0.0025 -0.0079"/><geometry><sphere radius="0.0144"/></geometry></collision>
    <collision><origin xyz="0.1182 -0.0418 0.0152"/><geometry><sphere radius="0.0144"/></geometry></collision>
    <collision><origin xyz="-0.0164 0.0341 -0.0114"/><geometry><sphere radius="0.0142"/></geometry></collision>
    <collision><origin xyz="-0.035 0.0108 -0.0083"/><geometry><sphere radius="0.0140"/></geometry></collision>
    <collision><origin xyz="-0.0276 -0.0279 -0.0096"/><geometry><sphere radius="0.0136"/></geometry></collision>
    <collision><origin xyz="0.0712 0.0707 -0.0268"/><geometry><sphere radius="0.0125"/></geometry></collision>
    <collision><origin xyz="-0.0236 -0.032 -0.012"/><geometry><sphere radius="0.0122"/></geometry></collision>
    <collision><origin xyz="-0.027 0.0274 -0.0123"/><geometry><sphere radius="0.0119"/></geometry></collision>
    <collision><origin xyz="0.1137 -0.0442 0.0258"/><geometry><sphere radius="0.0118"/></geometry></collision>
    <collision><origin xyz="0.0621 -0.0443 -0.0319"/><geometry><sphere radius="0.0118"/></geometry></collision>
    <collision><origin xyz="0.1082 -0.0444 0.0281"/><geometry><sphere radius="0.0117"/></geometry></collision>
    <collision><origin xyz="0.0442 -0.0411 -0.0298"/><geometry><sphere radius="0.0116"/></geometry></collision>
    <collision><origin xyz="0.1226 -0.0447 -0.0157"/><geometry><sphere radius="0.0115"/></geometry></collision>
    <collision><origin xyz="0.1038 -0.0452 0.0316"/><geometry><sphere radius="0.0109"/></geometry></collision>
    <collision><origin xyz="0.0993 -0.0429 -0.0384"/><geometry><sphere radius="0.0108"/></geometry></collision>
    <collision><origin xyz="0.0851 -0.0449 0.0384"/><geometry><sphere radius="0.0108"/></geometry></collision>
    <collision><origin xyz="0.0136 -0.0427 -0.0211"/><geometry><sphere radius="0.0105"/></geometry></collision>
    <collision><origin xyz="0.0029 -0.0426 -0.014"/><geometry><sphere radius="0.0104"/></geometry></collision>
    <collision><origin xyz="0.0326 -0.043 -0.0277"/><geometry><sphere radius="0.0102"/></geometry></collision>
    <collision><origin xyz="0.102 -0.0458 -0.0386"/><geometry><sphere radius="0.0095"/></geometry></collision>
    <collision><origin xyz="0.1282 -0.0455 0.0024"/><geometry><sphere radius="0.0093"/></geometry></collision>
    <collision><origin xyz="0.1119 -0.0467 -0.0337"/><geometry><sphere radius="0.0092"/></geometry></collision>
    <collision><origin xyz="0.072 -0.0465 -0.0391"/><geometry><sphere radius="0.0092"/></geometry></collision>
    <collision><origin xyz="-0.0407 0.0087 -0.0133"/><geometry><sphere radius="0.0087"/></geometry></collision>
    <collision><origin xyz="0.0901 -0.0482 0.0393"/><geometry><sphere radius="0.0080"/></geometry></collision>
    <collision><origin xyz="0.1276 -0.0497 -0.0006"/><geometry><sphere radius="0.0065"/></geometry></collision>
    <collision><origin xyz="0.1166 -0.0504 -0.0304"/><geometry><sphere radius="0.0058"/></geometry></collision>
    <collision><origin xyz="0.1305 -0.0485 -0.0049"/><geometry><sphere radius="0.0058"/></geometry></collision>
    <collision><origin xyz="0.1192 -0.0508 -0.0242"/><geometry><sphere radius="0.0055"/></geometry></collision>
    <collision><origin xyz="0.0842 -0.0491 -0.046"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="0.0915 -0.0511 -0.0441"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="0.0789 -0.0511 -0.0435"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="0.1296 -0.051 0.0123"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="0.1239 -0.0511 -0.0265"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="0.1235 -0.051 0.0247"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="0.0948 -0.0509 -0.0451"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="0.1305 -0.0511 -0.0096"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="0.0843 -0.0476 -0.046"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="0.0905 -0.0511 -0.0392"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="0.0906 -0.0467 -0.0454"/><geometry><sphere radius="0.0051"/></geometry></collision>
    <collision><origin xyz="0.0855 -0.0511 -0.0389"/><geometry><sphere radius="0.0051"/></geometry></collision>
  </link>
  <link name="fr3_link7">
    <inertial>
      <origin xyz="0.0045225817 0.0086261921 -0.0161633251"/>
      <mass value="0.6271432862"/>
      <inertia ixx="0.0002109238915" ixy="-2.433299114e-05" ixz="4.564480394e-05" iyy="0.00017718568" iyz="8.744070223e-05" izz="5.9931906e-05"/>
    </inertial>
    <collision><origin xyz="0.0208 0.0017 0.0777"/><geometry><sphere radius="0.0312"/></geometry></collision>
    <collision><origin xyz="0.0129 -0.0109 0.0778"/><geometry><sphere radius="0.0311"/></geometry></collision>
    <collision><origin xyz="0.0047 -0.0154 0.0778"/><geometry><sphere radius="0.0311"/></geometry></collision>
    <collision><origin xyz="-0.0137 0.0085 0.0774"/><geometry><sphere radius="0.0311"/></geometry></collision>
    <collision><origin xyz="-0.0156 -0.0066 0.078"/><geometry><sphere radius="0.0310"/></geometry></collision>
    <collision><origin xyz="0.0072 0.0257 0.0779"/><geometry><sphere radius="0.0309"/></geometry></collision>
    <collision><origin xyz="0.0056 0.0074 0.0769"/><geometry><sphere radius="0.0306"/></geometry></collision>
    <collision><origin xyz="-0.0161 -0.0165 0.0777"/><geometry><sphere radius="0.0306"/></geometry></collision>
    <collision><origin xyz="0.0309 0.0141 0.0768"/><geometry><sphere radius="0.0305"/></geometry></collision>
    <collision><origin xyz="-0.0156 -0.0035 0.0791"/><geometry><sphere radius="0.0300"/></geometry></collision>
    <collision><origin xyz="0.0224 0.0259 0.0763"/><geometry><sphere radius="0.0300"/></geometry></collision>
    <collision><origin xyz="0.0238 0.0276 0.0757"/><geometry><sphere radius="0.0294"/></geometry></collision>
    <collision><origin xyz="-0.0102 0.0134 0.0752"/><geometry><sphere radius="0.0289"/></geometry></collision>
    <collision><origin xyz="0.0123 0.027 0.0804"/><geometry><sphere radius="0.0283"/></geometry></collision>
    <collision><origin xyz="0.0215 0.041 0.0784"/><geometry><sphere radius="0.0272"/></geometry></collision>
    <collision><origin xyz="0.0408 0.0226 0.0784"/><geometry><sphere radius="0.0268"/></geometry></collision>
    <collision><origin xyz="-0.0157 0.0142 0.0738"/><geometry><sphere radius="0.0268"/></geometry></collision>
    <collision><origin xyz="0.0293 0.0407 0.0781"/><geometry><sphere radius="0.0248"/></geometry></collision>
    <collision><origin xyz="-0.0078 -0.0234 0.084"/><geometry><sphere radius="0.0239"/></geometry></collision>
    <collision><origin xyz="0.0181 -0.0166 0.0856"/><geometry><sphere radius="0.0233"/></geometry></collision>
    <collision><origin xyz="-0.0106 0.0235 0.0857"/><geometry><sphere radius="0.0226"/></geometry></collision>
    <collision><origin xyz="0.0253 -0.0074 0.0864"/><geometry><sphere radius="0.0224"/></geometry></collision>
    <collision><origin xyz="-0.0249 0.0005 0.0868"/><geometry><sphere radius="0.0222"/></geometry></collision>
    <collision><origin xyz="-0.0012 0.0311 0.0861"/><geometry><sphere radius="0.0219"/></geometry></collision>
    <collision><origin xyz="0.0382 0.0074 0.0681"/><geometry><sphere radius="0.0213"/></geometry></collision>
    <collision><origin xyz="0.0413 0.045 0.0804"/><geometry><sphere radius="0.0211"/></geometry></collision>
    <collision><origin xyz="-0.0189 0.0193 0.0863"/><geometry><sphere radius="0.0210"/></geometry></collision>
    <collision><origin xyz="0.0553 0.031 0.0814"/><geometry><sphere radius="0.0209"/></geometry></collision>
    <collision><origin xyz="0.0066 0.038 0.0674"/><geometry><sphere radius="0.0209"/></geometry></collision>
    <collision><origin xyz="-0.026 0.0078 0.0862"/><geometry><sphere radius="0.0207"/></geometry></collision>
    <collision><origin xyz="0.0225 0.0496 0.0836"/><geometry><sphere radius="0.0205"/></geometry></collision>
    <collision><origin xyz="0.0068 -0.0272 0.088"/><geometry><sphere radius="0.0196"/></geometry></collision>
    <collision><origin xyz="0.0329 0.0589 0.0821"/><geometry><sphere radius="0.0195"/></geometry></collision>
    <collision><origin xyz="0.0151 0.0465 0.0853"/><geometry><sphere radius="0.0192"/></geometry></collision>
    <collision><origin xyz="-0.0271 -0.0263 0.0823"/><geometry><sphere radius="0.0191"/></geometry></collision>
    <collision><origin xyz="-0.0029 -0.0286 0.0883"/><geometry><sphere radius="0.0186"/></geometry></collision>
    <collision><origin xyz="0.0522 0.0224 0.0739"/><geometry><sphere radius="0.0180"/></geometry></collision>
    <collision><origin xyz="0.0372 0.0003 0.0874"/><geometry><sphere radius="0.0180"/></geometry></collision>
    <collision><origin xyz="-0.0293 -0.0145 0.0869"/><geometry><sphere radius="0.0178"/></geometry></collision>
    <collision><origin xyz="0.0375 0.0621 0.0827"/><geometry><sphere radius="0.0177"/></geometry></collision>
    <collision><origin xyz="-0.0213 -0.0267 0.0639"/><geometry><sphere radius="0.0175"/></geometry></collision>
    <collision><origin xyz="-0.0245 -0.0238 0.0635"/><geometry><sphere radius="0.0171"/></geometry></collision>
    <collision><origin xyz="0.0535 0.0504 0.0828"/><geometry><sphere radius="0.0167"/></geometry></collision>
    <collision><origin xyz="-0.0162 0.0266 0.0629"/><geometry><sphere radius="0.0165"/></geometry></collision>
    <collision><origin xyz="0.0212 -0.023 0.0628"/><geometry><sphere radius="0.0165"/></geometry></collision>
    <collision><origin xyz="0.0273 -0.0153 0.0628"/><geometry><sphere radius="0.0165"/></geometry></collision>
    <collision><origin xyz="0.0656 0.0389 0.0835"/><geometry><sphere radius="0.0163"/></geometry></collision>
    <collision><origin xyz="0.0481 0.0125 0.0881"/><geometry><sphere radius="0.0163"/></geometry></collision>
    <collision><origin xyz="-0.0313 0.0052 0.063"/><geometry><sphere radius="0.0161"/></geometry></collision>
    <collision><origin xyz="0.048 0.0584 0.0838"/><geometry><sphere radius="0.0157"/></geometry></collision>
    <collision><origin xyz="-0.0022 -0.0328 0.0616"/><geometry><sphere radius="0.0153"/></geometry></collision>
    <collision><origin xyz="-0.03 -0.0198 0.0615"/><geometry><sphere radius="0.0151"/></geometry></collision>
    <collision><origin xyz="0.0332 0.0651 0.0854"/><geometry><sphere radius="0.0148"/></geometry></collision>
    <collision><origin xyz="0.0136 -0.0305 0.0609"/><geometry><sphere radius="0.0145"/></geometry></collision>
    <collision><origin xyz="0.0379 -0.0051 0.0616"/><geometry><sphere radius="0.0142"/></geometry></collision>
    <collision><origin xyz="0.069 0.0381 0.0855"/><geometry><sphere radius="0.0140"/></geometry></collision>
    <collision><origin xyz="0.0618 0.0286 0.0755"/><geometry><sphere radius="0.0138"/></geometry></collision>
    <collision><origin xyz="0.0382 0.0694 0.0855"/><geometry><sphere radius="0.0138"/></geometry></collision>
    <collision><origin xyz="0.0255 0.0587 0.0886"/><geometry><sphere radius="0.0138"/></geometry></collision>
    <collision><origin xyz="0 0.0428 0.0896"/><geometry><sphere radius="0.0133"/></geometry></collision>
    <collision><origin xyz="-0.0299 0.0169 0.0595"/><geometry><sphere radius="0.0132"/></geometry></collision>
    <collision><origin xyz="-0.0342 -0.0064 0.0593"/><geometry><sphere radius="0.0129"/></geometry></collision>
    <collision><origin xyz="0.0648 0.0304 0.0762"/><geometry><sphere radius="0.0127"/></geometry></collision>
    <collision><origin xyz="-0.0314 -0.0203 0.0591"/><geometry><sphere radius="0.0127"/></geometry></collision>
    <collision><origin xyz="-0.0104 0.0349 0.059"/><geometry><sphere radius="0.0127"/></geometry></collision>
    <collision><origin xyz="0.0698 0.0361 0.0872"/><geometry><sphere radius="0.0124"/></geometry></collision>
    <collision><origin xyz="0.0523 0.0117 0.0667"/><geometry><sphere radius="0.0123"/></geometry></collision>
    <collision><origin xyz="0.0123 0.0529 0.067"/><geometry><sphere radius="0.0122"/></geometry></collision>
    <collision><origin xyz="-0.0091 -0.0353 0.0584"/><geometry><sphere radius="0.0121"/></geometry></collision>
    <collision><origin xyz="0.0226 0.0612 0.0724"/><geometry><sphere radius="0.0116"/></geometry></collision>
    <collision><origin xyz="0.0363 0.0713 0.0792"/><geometry><sphere radius="0.0114"/></geometry></collision>
    <collision><origin xyz="-0.0032 0.0413 0.0578"/><geometry><sphere radius="0.0113"/></geometry></collision>
    <collision><origin xyz="0.0699 0.034 0.0884"/><geometry><sphere radius="0.0111"/></geometry></collision>
    <collision><origin xyz="0.0633 0.0242 0.0904"/><geometry><sphere radius="0.0107"/></geometry></collision>
    <collision><origin xyz="-0.0017 -0.0374 0.057"/><geometry><sphere radius="0.0106"/></geometry></collision>
    <collision><origin xyz="0.062 0.0525 0.0852"/><geometry><sphere radius="0.0106"/></geometry></collision>
    <collision><origin xyz="0.0606 0.02 0.0907"/><geometry><sphere radius="0.0105"/></geometry></collision>
    <collision><origin xyz="-0.029 0.0237 0.0568"/><geometry><sphere radius="0.0104"/></geometry></collision>
    <collision><origin xyz="0.0375 -0.0125 0.0555"/><geometry><sphere radius="0.0092"/></geometry></collision>
    <collision><origin xyz="0.0267 -0.0283 0.0558"/><geometry><sphere radius="0.0090"/></geometry></collision>
    <collision><origin xyz="0.0314 -0.0236 0.0548"/><geometry><sphere radius="0.0085"/></geometry></collision>
    <collision><origin xyz="0.0066 -0.0381 0.0547"/><geometry><sphere radius="0.0084"/></geometry></collision>
    <collision><origin xyz="-0.0184 0.0352 0.0559"/><geometry><sphere radius="0.0083"/></geometry></collision>
    <collision><origin xyz="-0.0392 0.0043 0.0559"/><geometry><sphere radius="0.0083"/></geometry></collision>
    <collision><origin xyz="0.0749 0.0361 0.0781"/><geometry><sphere radius="0.0082"/></geometry></collision>
    <collision><origin xyz="-0.0209 0.0328 0.0545"/><geometry><sphere radius="0.0081"/></geometry></collision>
    <collision><origin xyz="-0.0202 -0.0354 0.0538"/><geometry><sphere radius="0.0075"/></geometry></collision>
    <collision><origin xyz="-0.0338 0.0223 0.0536"/><geometry><sphere radius="0.0073"/></geometry></collision>
    <collision><origin xyz="0.0201 -0.0353 0.0542"/><geometry><sphere radius="0.0072"/></geometry></collision>
    <collision><origin xyz="-0.0281 0.0279 0.0534"/><geometry><sphere radius="0.0070"/></geometry></collision>
    <collision><origin xyz="-0.0405 0.0069 0.0533"/><geometry><sphere radius="0.0069"/></geometry></collision>
    <collision><origin xyz="-0.0412 -0.0003 0.0572"/><geometry><sphere radius="0.0065"/></geometry></collision>
    <collision><origin xyz="0.0373 -0.0191 0.0525"/><geometry><sphere radius="0.0062"/></geometry></collision>
    <collision><origin xyz="-0.0401 -0.012 0.0524"/><geometry><sphere radius="0.0059"/></geometry></collision>
    <collision><origin xyz="-0.0381 0.0171 0.053"/><geometry><sphere radius="0.0056"/></geometry></collision>
    <collision><origin xyz="-0.0438 -0.0038 0.0505"/><geometry><sphere radius="0.0041"/></geometry></collision>
    <collision><origin xyz="0.0141 -0.0411 0.0506"/><geometry><sphere radius="0.0041"/></geometry></collision>
    <collision><origin xyz="-0.0415 0.0135 0.0505"/><geometry><sphere radius="0.0041"/></geometry></collision>
    <collision><origin xyz="-0.04 -0.0174 0.0505"/><geometry><sphere radius="0.0041"/></geometry></collision>
    <collision><origin xyz="-0.0437 -0.0018 0.0505"/><geometry><sphere radius="0.0041"/></geometry></collision>
  </link>
  <link name="fr3_hand">
    <inertial>
      <origin xyz="-3.76e-05 0.0119128 0.020726"/>
      <mass value="0.6544"/>
      <inertia ixx="0.00186" ixy="0" ixz="0" iyy="0.0003" iyz="-2e-05" izz="0.00174"/>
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
  <link name="fr3_leftfinger">
    <inertial>
      <origin xyz="0 0.015285 0.0219675"/>
      <mass value="0.0291"/>
      <inertia ixx="8.49e-06" ixy="0" ixz="0" iyy="8.53e-06" iyz="-1.06e-06" izz="1.77e-06"/>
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
  <link name="fr3_rightfinger">
    <inertial>
      <origin xyz="0 0.015285 0.0219675"/>
      <mass value="0.0291"/>
      <inertia ixx="8.49e-06" ixy="0" ixz="0" iyy="8.53e-06" iyz="-1.06e-06" izz="1.77e-06"/>
    </inertial>
    <collision><origin xyz="-0.0008 0.0076 0.0436"/><geometry><sphere radius="0.0112"/></geometry></collision>
    <collision><origin xyz="-0.0027 0.0184 0.0085"/><geometry><sphere radius="0.0110"/></geometry></collision>
    <collision><origin xyz="0.0045 0.0184 0.0145"/><geometry><sphere radius="0.0101"/></geometry></collision>
    <collision><origin xyz="0.0033 0.0098 0.0425"/><geometry><sphere radius="0.0090"/></geometry></collision>
    <collision><origin xyz="-0.0038 0.0102 0.0409"/><geometry><sphere radius="0.0085"/></geometry></collision>
    <collision><origin xyz="0.0061 0.0211 0.012"/><geometry><sphere radius="0.0085"/></geometry></collision>
    <collision><origin xyz="-0.0006 0.0211 0.0161"/><geometry><sphere radius="0.0085"/></geometry></collision>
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
    <collision><origin xyz="-0.0052 0.0142 0.0312"/><geometry><sphere radius="0.0071"/></geometry></collision>
    <collision><origin xyz="0.0014 0.0035 0.0395"/><geometry><sphere radius="0.0071"/></geometry></collision>
    <collision><origin xyz="0.0047 0.0164 0.0274"/><geometry><sphere radius="0.0071"/></geometry></collision>
    <collision><origin xyz="-0.0052 0.0191 0.0228"/><geometry><sphere radius="0.0071"/></geometry></collision>
    <collision><origin xyz="-0.0053 0.0034 0.0463"/><geometry><sphere radius="0.0070"/></geometry></collision>
    <collision><origin xyz="0.0053 0.0201 0.0212"/><geometry><sphere radius="0.0070"/></geometry></collision>
    <collision><origin xyz="-0.0039 0.0164 0.0274"/><geometry><sphere radius="0.0070"/></geometry></collision>
    <collision><origin xyz="0.0074 0.0226 0.0176"/><geometry><sphere radius="0.0070"/></geometry></collision>
    <collision><origin xyz="0.0053 0.014 0.0318"/><geometry><sphere radius="0.0070"/></geometry></collision>
    <collision><origin xyz="0.0052 0.0119 0.0355"/><geometry><sphere radius="0.0070"/></geometry></collision>
    <collision><origin xyz="-0.0002 0.0208 0.021"/><geometry><sphere radius="0.0065"/></geometry></collision>
    <collision><origin xyz="-0.0054 0.0029 0.0389"/><geometry><sphere radius="0.0065"/></geometry></collision>
    <collision><origin xyz="-0.0072 0.023 0.0181"/><geometry><sphere radius="0.0065"/></geometry></collision>
    <collision><origin xyz="-0.007 0.0138 0.0038"/><geometry><sphere radius="0.0064"/></geometry></collision>
    <collision><origin xyz="0.0055 0.0027 0.0391"/><geometry><sphere radius="0.0064"/></geometry></collision>
    <collision><origin xyz="-0.0055 0.0113 0.0346"/><geometry><sphere radius="0.0063"/></geometry></collision>
    <collision><origin xyz="-0.0058 0.0126 0.043"/><geometry><sphere radius="0.0062"/></geometry></collision>
    <collision><origin xyz="0.0058 0.0038 0.052"/><geometry><sphere radius="0.0061"/></geometry></collision>
    <collision><origin xyz="0.0063 0.0024 0.0469"/><geometry><sphere radius="0.0060"/></geometry></collision>
    <collision><origin xyz="0.0039 0.0113 0.0337"/><geometry><sphere radius="0.0058"/></geometry></collision>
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
  </link>
</robot>

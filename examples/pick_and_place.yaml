# geodf up --scene examples/cell.yaml, and then geodf move --program examples/pick_and_place.yaml
steps:
  - {goal_pose: {position: [0.5, -0.25, 0.12], quaternion_xyzw: [1, 0, 0, 0]}, blend: 0.03}
  - {goal_pose: {position: [0.5, -0.25, 0.02]}, straight: true}
  - {grasp: cube}
  - {goal_pose: {position: [0.5, -0.25, 0.12]}, straight: true, blend: 0.03}
  - {goal_pose: {position: [0.5, 0.25, 0.12], quaternion_xyzw: [1, 0, 0, 0]}, blend: 0.03}
  - {goal_pose: {position: [0.5, 0.25, 0.02]}, straight: true}
  - {release: cube}
  - {goal_pose: {position: [0.5, 0.25, 0.12]}, straight: true}

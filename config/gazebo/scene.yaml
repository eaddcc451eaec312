# The default scene of hardware:=gazebo. The world is built from it, and the planner reads it too.
obstacles:
  - name: table
    type: box
    size: [0.5, 0.9, 0.15]
    position: [0.6, 0.0, 0.075]
  - name: post
    type: cylinder
    radius: 0.04
    height: 0.25
    position: [0.6, 0.0, 0.275]

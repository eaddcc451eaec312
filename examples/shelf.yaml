# A shelf to the arm's left, with a can on its middle board. SI units, in the base frame.
obstacles:
  - {name: bottom, type: box, size: [0.7, 0.34, 0.02], position: [0.15, 0.68, 0.24]}
  - {name: middle, type: box, size: [0.7, 0.34, 0.02], position: [0.15, 0.68, 0.52]}
  - {name: top, type: box, size: [0.7, 0.34, 0.02], position: [0.15, 0.68, 0.8]}
  - {name: left, type: box, size: [0.02, 0.34, 0.81], position: [-0.21, 0.68, 0.405]}
  - {name: right, type: box, size: [0.02, 0.34, 0.81], position: [0.51, 0.68, 0.405]}
  - {name: can, type: cylinder, radius: 0.027, height: 0.12, position: [0.2, 0.66, 0.31]}

# A cube to pick, and a wall to carry it over. pick_and_place.yaml is the program.
obstacles:
  - {name: cube, type: box, size: [0.04, 0.04, 0.04], position: [0.5, -0.25, 0.02], mass: 0.1}
  - {name: wall, type: box, size: [0.3, 0.02, 0.2], position: [0.5, 0, 0.1]}

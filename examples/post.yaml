obstacles:
  - {name: post, type: box, size: [0.08, 0.08, 0.6], position: [0.52, 0, 0.3]}

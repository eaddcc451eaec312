# The FR3's distance to a pose of its tool, with no inverse kinematics.
robot: fr3
metric: kinetic
target: pose
depth: 4
reward: [1, 0.1]
near: 0.3
pool: 300000
steps: 8000
batch: 512
precision: bfloat16
compile: true
validations: 3
validation_pairs: 200

# The paper's setting: no rotors, no collisions. Its metric is the worst conditioned.
robot: panda
rotors: false
metric: jacobi
metric_parameters: {total_energy: 131.4}
collisions: false
reward: [0.3, 0.05]
descent_weight: 0.03
pool: 400000
steps: 5000
precision: bfloat16
compile: true
validations: 2
validation_pairs: 200

# The paper's setting: no rotors, no collisions. Its metric is the worst conditioned.
robot: panda
rotors: false
metric: jacobi
metric_parameters: {total_energy: 131.4}
collisions: false
pool: 1000000
steps: 10000
validations: 5
batch: 1024
precision: bfloat16
compile: true
validation_pairs: 300

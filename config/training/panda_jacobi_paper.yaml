# The paper's setting: no rotors, no collisions. Its metric is the worst conditioned.
robot: panda
rotors: false
metric: jacobi
metric_parameters: {total_energy: 131.4}
collisions: false
pool: 600000
steps: 8000
validations: 5
batch: 1024
precision: bfloat16
compile: true
validation_pairs: 300

# The Panda under the Jacobi metric: one field for a range of total energies.
robot: panda
metric: jacobi
energy_range: [1.2, 2.0]
floor: false
pool: 300000
steps: 3500
validations: 5
batch: 1024
precision: bfloat16
compile: true
validation_pairs: 300

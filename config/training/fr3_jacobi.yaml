# The FR3 under the Jacobi metric: one field for a range of total energies.
robot: fr3
metric: jacobi
energy_range: [1.2, 2.0]
pool: 400000
steps: 5000
validations: 5
batch: 1024
precision: bfloat16
compile: true
validation_pairs: 300

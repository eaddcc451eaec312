# The FR3 under the Jacobi metric: one field for a range of total energies.
robot: fr3
metric: jacobi
energy_range: [1.2, 2.0]
pool: 600000
steps: 7000
batch: 1024
precision: bfloat16
compile: true
validation_pairs: 300

# The FR3 under the kinetic-energy metric, clear of itself and the floor.
robot: fr3
metric: kinetic
pool: 1000000
steps: 14000
batch: 1024
compile: true
validation_pairs: 300

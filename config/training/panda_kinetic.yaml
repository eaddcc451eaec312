# The Panda under the kinetic-energy metric, clear of itself.
robot: panda
metric: kinetic
floor: false
pool: 1000000
steps: 14000
batch: 1024
compile: true
validation_pairs: 300

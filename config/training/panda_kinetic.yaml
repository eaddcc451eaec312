# The Panda under the kinetic-energy metric, clear of itself.
robot: panda
metric: kinetic
floor: false
pool: 500000
steps: 5000
batch: 1024
precision: bfloat16
compile: true
validation_pairs: 300

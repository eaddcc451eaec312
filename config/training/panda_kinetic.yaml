# The Panda under the kinetic-energy metric, clear of itself.
robot: panda
metric: kinetic
floor: false
pool: 300000
steps: 3500
validations: 5
batch: 1024
precision: bfloat16
compile: true
validation_pairs: 300

# The FR3 under the metric that also charges for gravity torque.
robot: fr3
metric: gravity
pool: 300000
steps: 3500
validations: 5
batch: 1024
precision: bfloat16
compile: true
validation_pairs: 300

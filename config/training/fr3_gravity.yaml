# The FR3 under the metric that also charges for gravity torque.
robot: fr3
metric: gravity
pool: 500000
steps: 5000
batch: 1024
precision: bfloat16
compile: true
validation_pairs: 300

# The Panda under the kinetic-energy metric, clear of itself. A short run: more steps shorten paths.
robot: panda
metric: kinetic
floor: false
reward: [0.1, 0.02]
descent_weight: 0.1
pool: 100000
learning_rate: 0.003
steps: 1500
precision: bfloat16
validations: 3

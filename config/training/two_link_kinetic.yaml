# The paper's two-link arm under the kinetic-energy metric.
robot: two_link
metric: kinetic
collisions: false
width: 64
embedding_size: 16
reward: [0.1, 0.01]
descent_weight: 0.1
pool: 50000
on_limit: 0.15
steps: 3000
batch: 256
validations: 5

# One field for every total energy from 1.2 to 2 times the highest potential.
robot: two_link
metric: jacobi
energy_range: [1.2, 2.0]
collisions: false
width: 64
embedding_size: 16
reward: [0.1, 0.01]
descent_weight: 0.1
pool: 50000
on_limit: 0.15
steps: 4000
batch: 256
validations: 5

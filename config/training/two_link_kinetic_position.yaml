# The distance to a position of the tip, by whichever elbow is nearer.
robot: two_link
metric: kinetic
target: position
collisions: false
width: 64
reward: [3, 0.02]
descent_weight: 0.1
pool: 50000
on_limit: 0.15
steps: 4000
batch: 256
validations: 5

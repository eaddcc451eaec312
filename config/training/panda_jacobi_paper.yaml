robot: panda
rotors: false
metric: jacobi
metric_parameters: {total_energy: 131.4}
collisions: false

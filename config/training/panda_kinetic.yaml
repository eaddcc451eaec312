robot: panda
floor: false

robot: fr3

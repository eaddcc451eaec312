"""What can be asked for, and the configurations that meet it."""

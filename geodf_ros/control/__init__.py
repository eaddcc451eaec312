"""From a desired velocity to a safe command: task priority, the QPs and the command window."""

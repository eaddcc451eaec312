"""What the three stages share: their messages, tasks, margins, speed limits and clock."""

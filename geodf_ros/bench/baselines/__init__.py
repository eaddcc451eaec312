"""The classical methods that the paper compares its neural fields against."""

"""Name the cause of numbers that the raw data do not reproduce."""

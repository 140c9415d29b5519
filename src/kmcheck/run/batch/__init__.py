"""Write requests for a system that kmcheck cannot start, and read its answers."""

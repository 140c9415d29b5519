"""Read and write baselines, and hold a run against one."""

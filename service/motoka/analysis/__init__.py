"""What is asked of a set: allocations, calibrations, cross-checks, backtests and comparisons."""

"""From a set to its results; calibration, backtests and uncertainty."""

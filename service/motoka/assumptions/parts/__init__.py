"""The schema of each part of a set document."""

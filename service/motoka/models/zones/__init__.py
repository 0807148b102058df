"""Spreading control totals over zones: seeds, the furness, and whole numbers that keep both margins."""

"""Telling which version a file came from, and whether its figures are the ones that were served."""

"""Fitting models to data: one request, result and registry for every model that a set can hold."""

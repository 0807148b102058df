"""Checking a regional model's own figures against the control totals."""

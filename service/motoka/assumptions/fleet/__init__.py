"""Fleet turnover: an optional part of a set."""

from motoka.assumptions.fleet.checks import errors
from motoka.assumptions.fleet.part import FleetPart

__all__ = ["FleetPart", "errors"]

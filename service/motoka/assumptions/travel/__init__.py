"""Travel, fuel, emissions and revenue: an optional part of a set."""

from motoka.assumptions.travel.checks import errors
from motoka.assumptions.travel.part import TravelPart

__all__ = ["TravelPart", "errors"]

"""Travel, fuel, emissions and revenue: an optional part of a set."""

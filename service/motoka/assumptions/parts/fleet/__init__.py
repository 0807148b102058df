"""Fleet turnover: an optional part of a set."""

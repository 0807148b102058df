"""Fleet turnover and travel in a forecast."""

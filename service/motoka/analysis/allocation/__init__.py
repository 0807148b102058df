"""From control totals to whole households by number of vehicles in each zone."""

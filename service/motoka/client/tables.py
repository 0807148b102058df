"""The names that `motoka pull` takes, and their routes. `make generate` writes this file."""

# The route for a whole table, and then any for one of its areas.
ROUTES = {
    "national": ["/v1/forecasts/national"],
    "control-totals": ["/v1/control-totals", "/v1/control-totals/"],
    "regions": ["/v1/forecasts/regions", "/v1/forecasts/regions/"],
    "districts": ["/v1/forecasts/districts", "/v1/forecasts/districts/"],
    "inputs": ["/v1/inputs", "/v1/inputs/"],
    "fleet": ["/v1/forecasts/fleet"],
    "travel": ["/v1/forecasts/travel"],
    "vehicle-classes": ["/v1/forecasts/vehicle-classes"],
    "national-models": ["/v1/forecasts/national-models"],
    "licences": ["/v1/forecasts/licences"],
    "parameters": ["/v1/evidence/parameters"],
    "fit": ["/v1/evidence/fit"],
    "backtest": ["/v1/evidence/backtest"],
    "hindcast": ["/v1/evidence/hindcast"],
}

title: NZTA research report 394 (2009)
description: >-
  The national forecast of cars per head in Conder (2009), Development and application of a New Zealand car ownership
  and traffic forecasting model, recomputed from the report's inputs. It is kept for comparison; the report gives no
  population forecast, so there are no counts. No agency has endorsed this set.
base_year: 2006
horizon_year: 2041
default_scenario: medium

scenarios:
  low:
    gdp_per_capita_growth_pct: {2007: 1.5, 2012: 2.0, 2013: 0.5}
    car_price_growth_pct: 0.5
    reason: &reason >-
      RR394 table 3.4. GDP growth for 2007-2012 is inferred: the report used the Treasury's 2007 forecasts without
      printing them, and this path fits both its description of them and table 3.5.
  medium:
    gdp_per_capita_growth_pct: {2007: 1.5, 2012: 2.0, 2013: 1.5}
    car_price_growth_pct: 0.0
    reason: *reason
  high:
    gdp_per_capita_growth_pct: {2007: 1.5, 2012: 2.0}
    car_price_growth_pct: -1.0
    reason: *reason

history:
  basis: observed
  source: RR394 table A.3 (cars per person) and table 3.2 (ages). The report does not print its GDP or price series.

adult_shares:
  basis: projected
  source: RR394 table 3.2, from Stats NZ's 2006-base population projections, series 5.

national:
  saturation:
    cars_per_adult: 0.95
    lower_cars_per_adult: 0.85
    upper_cars_per_adult: 0.95
    reason: RR394 3.1.3.6. Table 3.5 is capped at the upper level in all three projections.
  model:
    name: elasticity
    source: RR394 equation 3.1, as printed.
    parameters:
      gdp_elasticity: {estimate: 0.52, source_estimate: 0.52}
      price_elasticity: {estimate: -0.18, source_estimate: -0.18}
      trend_start_pct: {estimate: 2.6, source_estimate: 2.6}
      trend_decline_pct: {estimate: 0.13, source_estimate: 0.13}
  series_links:
    basis: assumed
    source: RR394 2.1.3 and table A.2, which adjust Stats NZ's licensed vehicles to the fleet in use.

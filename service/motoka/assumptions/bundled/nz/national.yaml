# Ministry of Transport, The New Zealand 2023 Vehicle Fleet: light passenger vehicles at 31 December. CC BY 4.0.
base_cars: 3509955

history:
  basis: derived
  source: >-
    Cars per head from 2006, and motorcycles from 2000: the Ministry of Transport's fleet (2023 Vehicle Fleet) over
    Stats NZ's June population; before, RR394 table A.3, linked. 2024 is from the 2024 Vehicle Fleet, table 1.1
    (3,534,392 cars and 209,417 motorcycles), an edition that may also have revised 2023.
    GDP per head in 2009/10 dollars: Stats NZ
    (SNEQ.SG09RSC00B01NZ) from 2010; before, World Bank WDI, linked. Prices: Stats NZ CPI over all groups,
    2006 = 100; cars are the mean of the new and used indices. Share aged 15+: Stats NZ (DPE058AA) from 1991; before,
    UN World Population Prospects 2024. CC BY 4.0; the UN's CC BY 3.0 IGO.

national:
  saturation:
    cars_per_adult: 0.85
    lower_cars_per_adult: 0.85
    upper_cars_per_adult: 0.95
    definition_factor: 1.0894
    reason: >-
      The lowest of RR394's three levels (3.1.3.6). It gives the least backtest error of the three within ten years,
      though not at twenty, and is the nearest to the level estimated from this history. The Ministry's fleet per head
      was 1.0894 times RR394's cars per head in 2006, so the levels are scaled by that. The band lets saturation drift by
      0.13% a year (one standard deviation), so that after 26 years its own 5-95% range is as wide as RR394's three
      levels, 5.6% either way.
  model:
    name: combination
    source: &calibration >-
      Calibration of the combination model on this set's history as bundled, with data hash
      sha256:965e70c28a0fb51f0f76f98d8fb5dfb6c76d83062a8438e51ad7cbd5dda15edf.
    first_year: 1981
    last_year: 2024
    parameters:
      ttm_ar1_weight: {estimate: 0.33333333, source_estimate: 0.33333333}
      gompertz_weight: {estimate: 0.33333333, source_estimate: 0.33333333}
      vfem_weight: {estimate: 0.33333333, source_estimate: 0.33333333}
      ttm_ar1_gdp_coefficient: {estimate: 1.6658913, source_estimate: 1.6658913, std_error: 0.31848238}
      ttm_ar1_price_coefficient: {estimate: -0.59485967, source_estimate: -0.59485967, std_error: 0.17352137}
      ttm_ar1_base_gap: {estimate: -0.17847958, source_estimate: -0.17847958, std_error: 0.034524493}
      ttm_ar1_persistence: {estimate: 0.59533845, source_estimate: 0.59533845, std_error: 0.11691707}
      gompertz_base_shortfall: {estimate: 0.082202381, source_estimate: 0.082202381, std_error: 0.010975708}
      gompertz_income_coefficient: {estimate: 3.5145378, source_estimate: 3.5145378, std_error: 0.31410841}
      gompertz_adjustment_speed: {estimate: 0.22080847, source_estimate: 0.22080847, std_error: 0.039710406}
      vfem_time_coefficient: {estimate: 0.038015627, source_estimate: 0.038015627, std_error: 0.0010728318}
  band:
    one_year_error_pct: 1.2099024
    draws: 4000
    saturation_drift_pct: 0.13
    # The combination's own members. They keep their place in the band if another model is adopted.
    other_models: [ttm_ar1, gompertz, vfem]
    parameter_correlations:
      basis: derived
      source: *calibration
  cross_check_models: [ttm_ar1, ttm_no_time, ttm, vfem, elasticity, tanner, gompertz, error_correction, drift, no_change]
  evidence_years: 20
  outside_forecasts:
    basis: projected
    source: >-
      erp2: Ministry for the Environment, projections for the second Emissions Reduction Plan (2024), baseline, light
      passenger vehicles over its own population. CC BY 4.0. rr394_medium: RR394 table 3.5 x 1.0894.
  series_links:
    basis: derived
    source: RR394 2.1.3 and tables A.2 and A.3, and the history's own sources in the years where they overlap.

vehicle_classes:
  model:
    name: diffusion_3
    source: >-
      Calibration of the diffusion_3 model on this set's history as bundled, with data hash
      sha256:965e70c28a0fb51f0f76f98d8fb5dfb6c76d83062a8438e51ad7cbd5dda15edf.
    first_year: 1981
    last_year: 2024
    parameters:
      car_speed: {estimate: 0.036910324, source_estimate: 0.036910324, std_error: 0.0016240335}
      motorcycle_speed: {estimate: -0.013130607, source_estimate: -0.013130607, std_error: 0.0099629138}
      car_constant: {estimate: 0, source_estimate: 0}
      motorcycle_constant: {estimate: 0, source_estimate: 0}

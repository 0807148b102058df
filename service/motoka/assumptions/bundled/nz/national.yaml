# Ministry of Transport, The New Zealand 2023 Vehicle Fleet: light passenger vehicles at 31 December. CC BY 4.0.
base_cars: 3509955

history:
  basis: derived
  source: >-
    Cars per head from 2006, and motorcycles from 2000: the Ministry of Transport's fleet (2023 Vehicle Fleet) over
    Stats NZ's June population; before, RR394 table A.3, linked. GDP per head in 2009/10 dollars: Stats NZ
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
      The lowest of RR394's three levels (3.1.3.6). It gives the least backtest error of the three, and is the nearest
      to the level estimated from this history. The Ministry's fleet per head was 1.0894 times RR394's cars per head in
      2006, so the levels are scaled by that.
  model:
    name: ttm_ar1
    source: &calibration >-
      Calibration of the ttm_ar1 model on this set's history as bundled, with data hash
      sha256:04c7b329f7aa5d03f6dadc4d7fc33d8a7f86de31a164379c2dad0953daa7da93.
    first_year: 1981
    last_year: 2023
    parameters:
      gdp_coefficient: {estimate: 1.6167666, source_estimate: 1.6167666, std_error: 0.28717234}
      price_coefficient: {estimate: -0.64317824, source_estimate: -0.64317824, std_error: 0.15391106}
      base_gap: {estimate: -0.074957871, source_estimate: -0.074957871, std_error: 0.032334905}
      persistence: {estimate: 0.62091808, source_estimate: 0.62091808, std_error: 0.12103151}
  band:
    one_year_error_pct: 1.1325374
    draws: 4000
    parameter_correlations:
      basis: derived
      source: *calibration
  cross_check_models: [ttm_no_time, ttm, vfem, elasticity, tanner, gompertz, error_correction, drift, no_change]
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
      sha256:04c7b329f7aa5d03f6dadc4d7fc33d8a7f86de31a164379c2dad0953daa7da93.
    first_year: 1981
    last_year: 2023
    parameters:
      car_speed: {estimate: 0.03778948, source_estimate: 0.03778948, std_error: 0.0014351014}
      motorcycle_speed: {estimate: -0.014649011, source_estimate: -0.014649011, std_error: 0.010215639}
      car_constant: {estimate: 0, source_estimate: 0}
      motorcycle_constant: {estimate: 0, source_estimate: 0}

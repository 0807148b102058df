area_ownership:
  estimated_on: New Zealand's 2023 Census, in 2,252 statistical areas
  ownership_coefficients:
    basis: derived
    source: &calibration >-
      Calibration of the household_margins model on Stats NZ's 2023 Census totals for households by statistical area 2
      (CC BY 4.0), with data hash sha256:5f445c502435acd4c1d25615ab6ff3f76913f8d9f6f13ade7d5cc14d389db9d3.
  size_income_tie:
    strength: 1.945333
    source: *calibration
  income_groups:
    basis: derived
    source: *calibration
  district_households:
    basis: derived
    source: >-
      Stats NZ, 2013, 2018 and 2023 Censuses, summed to districts from the unsuppressed cells of statistical areas.
      CC BY 4.0. Income bands are regrouped into each census's national fifths. Densities are those of 2023, scaled for
      the earlier years by the district's census population.
  density_response:
    share: 0.5
    source: >-
      Assumed, with hindsight. From 2013 to 2023, zones in Auckland and Tauranga that grew denser showed a quarter of
      the difference that is seen between zones. Whole districts are better explained by all of it.
  growth_response:
    coefficient: -0.2
    source: >-
      Assumed, with hindsight. Districts whose adults grew faster gained fewer vehicles per adult between every pair of
      censuses since 2006, with an elasticity of -0.07 to -0.13. This gives about half of that, and density the rest.
  urban_drift:
    coefficient: -0.014
    source: >-
      Estimated across districts from the censuses of 2006 to 2023, and assumed to go on. Against second and third
      vehicles, the first fell behind in denser districts in all three intervals: by 0.010, 0.016 and 0.017 a year.
  public_transport_response:
    elasticity: -0.04
    source: >-
      Assumed, as no New Zealand estimate was found. RR394 reports that service matters mostly for second and third
      cars, but gives no figure. Jussila Hammes, Pyddoke and Swärdh (CTS working paper 2016:25) found that car use in 17
      Swedish cities has an elasticity of -0.01 to -0.04 with bus kilometres. Replace it with local evidence.
  running_cost_response:
    elasticity: -0.013
    source: >-
      Estimated on this set's history for 1981-2023, by adding the real fuel price to the logistic model in income and
      car prices, at 2023's distance from saturation. The standard error is 0.007, so the effect may be nil. Assumed to
      hold for excise and road user charges too.

# A complete national set. Its `licences` and `household_model` parts can be copied into any other set.
title: Worked example with licences and a household model
description: >-
  Shows how the two optional parts are written. The licence rates and the household coefficients are assumptions made
  for illustration, not estimates for New Zealand. Do not use this set in a business case.
base_year: 2023
horizon_year: 2053
default_scenario: medium

scenarios:
  medium:
    gdp_per_capita_growth_pct: 1.0
    reason: Assumed, near the Treasury's long-term rate.

history:
  basis: derived
  source: Ministry of Transport light passenger fleet over Stats NZ's population; Stats NZ's share aged 15+. CC BY 4.0.
  rows:
    - {year: 2023, cars_per_capita: 0.674991, adult_share: 0.8147}

adult_shares:
  basis: projected
  source: Stats NZ, national population projections, 2024(base)-2078, median. CC BY 4.0.
  rows:
    - {year: 2026, adult_share: 0.8215}
    - {year: 2027, adult_share: 0.8243}
    - {year: 2028, adult_share: 0.8271}
    - {year: 2033, adult_share: 0.8386}
    - {year: 2038, adult_share: 0.8464}
    - {year: 2043, adult_share: 0.8496}
    - {year: 2048, adult_share: 0.8518}
    - {year: 2053, adult_share: 0.8542}

population:
  central_variant: medium
  national_estimates:
    basis: observed
    source: Stats NZ, estimated resident population at 30 June. CC BY 4.0.
    rows:
      - {year: 2023, population: 5200000}
  national_projections:
    basis: projected
    source: Stats NZ, national population projections, 2024(base)-2078, median. CC BY 4.0.
    rows:
      - {variant: medium, year: 2028, population: 5494800}
      - {variant: medium, year: 2033, population: 5767300}
      - {variant: medium, year: 2038, population: 6029400}
      - {variant: medium, year: 2043, population: 6284400}
      - {variant: medium, year: 2048, population: 6530400}
      - {variant: medium, year: 2053, population: 6762700}

national:
  saturation:
    cars_per_adult: 0.90
    definition_factor: 1.0894
    reason: As in the nz set.
  model:
    name: ttm
    source: Assumed, for illustration.
    parameters:
      gdp_coefficient: {estimate: 1.2}
      price_coefficient: {estimate: -0.5}
      time_coefficient: {estimate: 0}

licences:
  holding_year: 2007
  saturation: 0.98
  entry_rate_factor: 1.0
  saturation_elasticity: 1.0
  reason: Saturation is PETRA's. Cars per licence at saturation are assumed not to change.
  licence_holding:
    basis: assumed
    source: >-
      Shaped to the only New Zealand figures in RR394 (3.1.3.1): in 2007 about 96% of people aged 15 to 65 held a
      licence, and 76% of those older. The split by sex and age is assumed.
    rows:
      - {sex: female, age_from: 15, holding_rate: 0.76}
      - {sex: female, age_from: 20, holding_rate: 0.96}
      - {sex: female, age_from: 25, holding_rate: 0.98}
      - {sex: female, age_from: 60, holding_rate: 0.94}
      - {sex: female, age_from: 65, holding_rate: 0.86}
      - {sex: female, age_from: 70, holding_rate: 0.78}
      - {sex: female, age_from: 75, holding_rate: 0.66}
      - {sex: female, age_from: 80, holding_rate: 0.46}
      - {sex: female, age_from: 85, holding_rate: 0.2}
      - {sex: male, age_from: 15, holding_rate: 0.8}
      - {sex: male, age_from: 20, holding_rate: 0.97}
      - {sex: male, age_from: 25, holding_rate: 0.98}
      - {sex: male, age_from: 65, holding_rate: 0.97}
      - {sex: male, age_from: 70, holding_rate: 0.94}
      - {sex: male, age_from: 75, holding_rate: 0.88}
      - {sex: male, age_from: 80, holding_rate: 0.72}
      - {sex: male, age_from: 85, holding_rate: 0.42}
  licence_rates:
    basis: assumed
    source: Entries keep young people's holding near 2007's, and exits keep older men's near it.
    rows:
      - {sex: female, age_from: 15, entry_rate: 0.44}
      - {sex: female, age_from: 41, entry_rate: 0}
      - {sex: female, age_from: 70, exit_rate: 0.01}
      - {sex: female, age_from: 75, exit_rate: 0.025}
      - {sex: female, age_from: 80, exit_rate: 0.06}
      - {sex: female, age_from: 85, exit_rate: 0.15}
      - {sex: male, age_from: 15, entry_rate: 0.48}
      - {sex: male, age_from: 41, entry_rate: 0}
      - {sex: male, age_from: 70, exit_rate: 0.01}
      - {sex: male, age_from: 75, exit_rate: 0.025}
      - {sex: male, age_from: 80, exit_rate: 0.06}
      - {sex: male, age_from: 85, exit_rate: 0.15}
  licence_population:
    basis: projected
    source: UN World Population Prospects 2024, medium variant, summed to these groups and rounded. CC BY 3.0 IGO.
    rows:
      - {year: 2023, sex: female, age_from: 15, population: 157800}
      - {year: 2023, sex: female, age_from: 20, population: 159000}
      - {year: 2023, sex: female, age_from: 25, population: 866000}
      - {year: 2023, sex: female, age_from: 50, population: 496500}
      - {year: 2023, sex: female, age_from: 65, population: 253200}
      - {year: 2023, sex: female, age_from: 75, population: 152000}
      - {year: 2023, sex: female, age_from: 85, population: 56300}
      - {year: 2023, sex: male, age_from: 15, population: 166100}
      - {year: 2023, sex: male, age_from: 20, population: 168400}
      - {year: 2023, sex: male, age_from: 25, population: 870100}
      - {year: 2023, sex: male, age_from: 50, population: 469600}
      - {year: 2023, sex: male, age_from: 65, population: 236100}
      - {year: 2023, sex: male, age_from: 75, population: 132800}
      - {year: 2023, sex: male, age_from: 85, population: 38700}
      - {year: 2038, sex: female, age_from: 15, population: 152700}
      - {year: 2038, sex: female, age_from: 20, population: 172800}
      - {year: 2038, sex: female, age_from: 25, population: 886900}
      - {year: 2038, sex: female, age_from: 50, population: 487700}
      - {year: 2038, sex: female, age_from: 65, population: 312900}
      - {year: 2038, sex: female, age_from: 75, population: 244000}
      - {year: 2038, sex: female, age_from: 85, population: 107400}
      - {year: 2038, sex: male, age_from: 15, population: 161800}
      - {year: 2038, sex: male, age_from: 20, population: 182900}
      - {year: 2038, sex: male, age_from: 25, population: 938800}
      - {year: 2038, sex: male, age_from: 50, population: 475800}
      - {year: 2038, sex: male, age_from: 65, population: 289700}
      - {year: 2038, sex: male, age_from: 75, population: 211600}
      - {year: 2038, sex: male, age_from: 85, population: 79200}
      - {year: 2053, sex: female, age_from: 15, population: 144700}
      - {year: 2053, sex: female, age_from: 20, population: 159800}
      - {year: 2053, sex: female, age_from: 25, population: 870800}
      - {year: 2053, sex: female, age_from: 50, population: 510400}
      - {year: 2053, sex: female, age_from: 65, population: 318500}
      - {year: 2053, sex: female, age_from: 75, population: 265800}
      - {year: 2053, sex: female, age_from: 85, population: 167700}
      - {year: 2053, sex: male, age_from: 15, population: 154500}
      - {year: 2053, sex: male, age_from: 20, population: 170100}
      - {year: 2053, sex: male, age_from: 25, population: 935600}
      - {year: 2053, sex: male, age_from: 50, population: 539000}
      - {year: 2053, sex: male, age_from: 65, population: 307700}
      - {year: 2053, sex: male, age_from: 75, population: 239600}
      - {year: 2053, sex: male, age_from: 85, population: 126200}
      - {year: 2068, sex: female, age_from: 15, population: 144700}
      - {year: 2068, sex: female, age_from: 20, population: 162100}
      - {year: 2068, sex: female, age_from: 25, population: 824600}
      - {year: 2068, sex: female, age_from: 50, population: 517600}
      - {year: 2068, sex: female, age_from: 65, population: 311700}
      - {year: 2068, sex: female, age_from: 75, population: 313800}
      - {year: 2068, sex: female, age_from: 85, population: 189100}
      - {year: 2068, sex: male, age_from: 15, population: 154700}
      - {year: 2068, sex: male, age_from: 20, population: 172900}
      - {year: 2068, sex: male, age_from: 25, population: 894600}
      - {year: 2068, sex: male, age_from: 50, population: 557500}
      - {year: 2068, sex: male, age_from: 65, population: 332300}
      - {year: 2068, sex: male, age_from: 75, population: 300100}
      - {year: 2068, sex: male, age_from: 85, population: 151100}

household_model:
  estimated_on: No survey. These coefficients are assumed, for illustration.
  income_form: log
  default_area_type: suburban
  household_coefficients:
    basis: assumed
    source: Chosen to have the signs that RR394 5.2.1 reports. Access is a score from 0 (none) to 10.
    rows:
      - {level: 1, term: constant, estimate: -1.0}
      - {level: 1, term: income, estimate: 1.0}
      - {level: 1, term: workers, estimate: 0.4}
      - {level: 1, term: licences_per_adult, estimate: 2.5}
      - {level: 1, term: pt_access, estimate: -0.15}
      - {level: 1, term: income, area_type: central, estimate: -0.4}
      - {level: 2, term: constant, estimate: -2.8}
      - {level: 2, term: constant, household_type: one_adult, estimate: -2.0}
      - {level: 2, term: income, estimate: 0.7}
      - {level: 2, term: workers, estimate: 0.5}
      - {level: 2, term: licences_per_adult, estimate: 2.0}
      - {level: 2, term: pt_access, estimate: -0.1}
      - {level: 2, term: income, area_type: central, estimate: -0.3}
      - {level: 3, term: constant, estimate: -2.4}
      - {level: 3, term: constant, household_type: three_plus_adults, estimate: 1.2}
      - {level: 3, term: income, estimate: 0.3}
      - {level: 3, term: workers, estimate: 0.4}
  household_saturations:
    basis: assumed
    source: RR394 3.1.3.1 found that 94% of high-income single adults had a vehicle in 2006. The other row is assumed.
    rows:
      - {level: 1, household_type: one_adult, saturation: 0.94}
      - {level: 2, saturation: 0.97}
  household_sample:
    basis: assumed
    source: Eight made-up households that span the usual sizes.
    rows:
      - {household: 1, household_type: one_adult, weight: 12, income: 32000,
         persons: 1, adults: 1, workers: 0, licences_per_adult: 0.93, pt_access: 3}
      - {household: 2, household_type: one_adult, weight: 11, income: 70000,
         persons: 1, adults: 1, workers: 1, licences_per_adult: 0.93, pt_access: 3}
      - {household: 3, household_type: one_adult, weight: 6, income: 55000,
         persons: 3, adults: 1, workers: 1, licences_per_adult: 0.93, pt_access: 3}
      - {household: 4, household_type: two_adults, weight: 11, income: 52000,
         persons: 2, adults: 2, workers: 0, licences_per_adult: 0.93, pt_access: 3}
      - {household: 5, household_type: two_adults, weight: 18, income: 135000,
         persons: 2, adults: 2, workers: 2, licences_per_adult: 0.93, pt_access: 3}
      - {household: 6, household_type: two_adults, weight: 8, income: 95000,
         persons: 4, adults: 2, workers: 1, licences_per_adult: 0.93, pt_access: 3}
      - {household: 7, household_type: two_adults, weight: 16, income: 150000,
         persons: 4, adults: 2, workers: 2, licences_per_adult: 0.93, pt_access: 3}
      - {household: 8, household_type: three_plus_adults, weight: 18, income: 175000,
         persons: 5, adults: 4, workers: 3, licences_per_adult: 0.93, pt_access: 3}

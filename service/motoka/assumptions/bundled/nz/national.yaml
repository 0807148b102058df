# Ministry of Transport, The New Zealand 2023 Vehicle Fleet: light passenger vehicles at 31 December. CC BY 4.0.
base_cars: 3509955

history:
  basis: derived
  source: >-
    Cars per head from 2006: the Ministry of Transport's light passenger fleet (2023 Vehicle Fleet) over Stats NZ's June
    population; before 2006, RR394 table A.3 x 1.0894, the ratio in 2006. GDP per head in 2009/10 dollars: Stats NZ
    (SNEQ.SG09RSC00B01NZ) from 2010; before, World Bank WDI linked at 2010. Prices: Stats NZ CPI over all groups,
    2006 = 100; cars are the mean of the new and used indices. Share aged 15+: Stats NZ (DPE058AA) from 1991; before,
    UN World Population Prospects 2024. CC BY 4.0; the UN's CC BY 3.0 IGO.

national:
  saturation:
    cars_per_adult: 0.90
    lower_cars_per_adult: 0.85
    upper_cars_per_adult: 0.95
    definition_factor: 1.0894
    reason: >-
      Assumed: the middle of RR394's range (3.1.3.6). The Ministry's fleet per head was 1.0894 times RR394's cars per
      head in 2006, so the levels are scaled by that.
  model:
    name: ttm
    source: Least squares on the logit of this set's history, 1981-2023, without the time term.
    parameters:
      gdp_coefficient: {estimate: 1.2449}
      price_coefficient: {estimate: -0.5492}
      time_coefficient: {estimate: 0}

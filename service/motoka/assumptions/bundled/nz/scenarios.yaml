scenarios:
  low:
    population_variant: low
    gdp_per_capita_growth_pct: {
      2026: 1.26, 2027: 1.19, 2028: 1.01, 2029: 0.89, 2030: 0.88, 2031: 0.80, 2032: 0.66,
      2033: 0.59, 2034: 0.57, 2035: 0.55, 2036: 0.54, 2037: 0.52, 2038: 0.48, 2039: 0.46,
      2040: 0.45, 2041: 0.44, 2042: 0.43, 2043: 0.42, 2044: 0.41, 2045: 0.40, 2046: 0.39,
      2047: 0.37, 2048: 0.36, 2049: 0.34, 2050: 0.33, 2051: 0.31, 2052: 0.29, 2053: 0.28,
      2054: 0.26, 2055: 0.25, 2056: 0.24, 2057: 0.23}
    car_price_growth_pct: 0.5
    fuel_price_growth_pct: 0.85
    saturation_cars_per_adult: {2060: 0.75}
    reason: >-
      Assumed. GDP per head grows half a point slower than in the medium scenario, near RR394's low rate of 0.5%. Car
      prices rise as in RR394's low projection (table 3.4). Real petrol prices keep rising at their 2005-2025 average.
      Saturation falls by as much as it rises in the high scenario, which holds cars per head near today's and takes cars
      per adult back to their low of 2011. The highest baseline of the second Emissions Reduction Plan is as flat.
  medium:
    population_variant: medium
    gdp_per_capita_growth_pct: &treasury {
      2026: 1.76, 2027: 1.69, 2028: 1.51, 2029: 1.39, 2030: 1.38, 2031: 1.30, 2032: 1.16,
      2033: 1.09, 2034: 1.07, 2035: 1.05, 2036: 1.04, 2037: 1.02, 2038: 0.98, 2039: 0.96,
      2040: 0.95, 2041: 0.94, 2042: 0.93, 2043: 0.92, 2044: 0.91, 2045: 0.90, 2046: 0.89,
      2047: 0.87, 2048: 0.86, 2049: 0.84, 2050: 0.83, 2051: 0.81, 2052: 0.79, 2053: 0.78,
      2054: 0.76, 2055: 0.75, 2056: 0.74, 2057: 0.73}
    car_price_growth_pct: 0.0
    fuel_price_growth_pct: 0.0
    reason: >-
      GDP per head follows the Treasury's Long-Term Fiscal Model 2025 (CC BY 4.0), with its June years averaged in pairs
      to give calendar years. It grows 0.73% a year from 2057 to the model's end in 2065. Real car and fuel prices are
      assumed to hold at their 2025 level: neither has an official projection, and RR394 (3.1.5) judged that past falls
      in car prices owed much to one-off changes.
  high:
    population_variant: high
    gdp_per_capita_growth_pct: {
      2026: 2.26, 2027: 2.19, 2028: 2.01, 2029: 1.89, 2030: 1.88, 2031: 1.80, 2032: 1.66,
      2033: 1.59, 2034: 1.57, 2035: 1.55, 2036: 1.54, 2037: 1.52, 2038: 1.48, 2039: 1.46,
      2040: 1.45, 2041: 1.44, 2042: 1.43, 2043: 1.42, 2044: 1.41, 2045: 1.40, 2046: 1.39,
      2047: 1.37, 2048: 1.36, 2049: 1.34, 2050: 1.33, 2051: 1.31, 2052: 1.29, 2053: 1.28,
      2054: 1.26, 2055: 1.25, 2056: 1.24, 2057: 1.23}
    car_price_growth_pct: -1.0
    fuel_price_growth_pct: -0.85
    saturation_cars_per_adult: {2060: 0.95}
    reason: >-
      Assumed. GDP per head grows half a point faster than in the medium scenario, near RR394's medium rate of 1.5%. Car
      prices fall as in RR394's high projection (table 3.4); they fell 2.2% a year over 2005-2025. Petrol mirrors the
      low scenario. Saturation rises to RR394's upper level (3.1.3.6), so that cars per head go on growing at about the
      pace of the straight line that they have followed since 1981.
  erp2:
    population_variant: medium
    gdp_per_capita_growth_pct: *treasury
    car_price_growth_pct: 0.0
    fuel_price_growth_pct: 0.0
    saturation_cars_per_adult: {2030: 0.7977, 2035: 0.7719, 2040: 0.7544, 2045: 0.7384, 2050: 0.7311, 2065: 0.7118}
    reason: >-
      Cars per head fall to 0.648 in 2050, as in the government's baseline for the second Emissions Reduction Plan
      (Ministry for the Environment, 2024, CC BY 4.0), and are assumed to stay there. The saturation levels are solved
      to give that fall, in the baseline's shape but from the 0.668 observed in 2024 instead of its projected 0.693.
      Everything else is the medium scenario's, so its population is above the baseline's 6.13 million in 2050.
  compact_cities:
    population_variant: medium
    gdp_per_capita_growth_pct: *treasury
    car_price_growth_pct: 0.0
    fuel_price_growth_pct: 0.0
    area_levers:
      "076": &compact
        density_growth_pct: {2027: 1.0, 2052: 0.0}
        public_transport_growth_pct: {2027: 2.0, 2052: 0.0}
      "016": *compact
      "023": *compact
      "047": *compact
      "060": *compact
    reason: >-
      Assumed, to show a policy and not to predict one. For 25 years, Auckland, Hamilton, Tauranga, Wellington City and
      Christchurch house their people 1% more densely each year than they otherwise would, and add 2% a year to public
      transport service per person. They end 28% denser, with 64% more service. Everything else is the medium scenario's.

travel:
  base_travel:
    basis: derived
    source: >-
      Ministry of Transport, The New Zealand 2023 Vehicle Fleet, tabs 1.4 and 8.2: odometer readings. CC BY 4.0. Petrol
      and diesel are as published. Electric is the rest of each segment's total, so it includes a little LPG.
  distance_by_age:
    basis: observed
    source: >-
      Ministry of Transport, 2023 Vehicle Fleet, tab 3.5. CC BY 4.0. Age 0 is a part year. Assumed: the three grouped
      rows stand at ages 46, 52 and 55, and the profile holds in every later year.
  fuel_economy:
    basis: derived
    source: >-
      Test-cycle CO2 of light vehicles entering (Ministry of Transport, 2023 Vehicle Fleet, tab 9.1) over the CO2 in a
      litre (Ministry for the Environment, Measuring Emissions, 2023). CC BY 4.0. Diesel, and petrol from 2015, are each
      year's new vehicles; earlier petrol rows add the used imports of nine years later. Petrol stops at 2019, before
      hybrids lower the mean. Assumed: the hybrid and electric rows, and the same figures for both segments.
  regional_distance:
    basis: derived
    source: >-
      Each region's share of travel by all vehicles in 2023 (Ministry of Transport, 2023 Vehicle Fleet, tab 1.4b;
      CC BY 4.0) over its share of this set's cars. Nelson, Tasman and Marlborough share one figure. So do Waikato, Bay
      of Plenty, West Coast, Otago and the Chatham Islands, which the table does not separate. Assumed: a region has
      the same share of car travel as of all travel, and these ratios hold in every later year.
  on_road:
    ratio: 1.1
    source: "Assumed: vehicles use a tenth more fuel on the road than on the test cycle. Not calibrated to fuel sales."
  emissions:
    petrol_kg_per_litre: 2.4552
    diesel_kg_per_litre: 2.7149
    electricity_kg_per_kwh: 0
    source: >-
      Ministry for the Environment, Measuring Emissions, August 2023: regular petrol and diesel, combustion only.
      CC BY 4.0. Emissions from generating electricity are left out, so CO2e is from the tailpipe.
  prices:
    petrol_nzd_per_litre: 2.70
    diesel_nzd_per_litre: 2.10
    electricity_nzd_per_kwh: 0.33
    gst_pct: 15
    reason: >-
      Assumed: round figures for 2023, as the set has no official series in dollars. They set the weight of excise and
      road user charges in running costs, and do not alter how petrol travel responds to a % change at the pump.
  base_charges:
    petrol_excise_cents_per_litre: 70.024
    diesel_ruc_nzd_per_1000_km: 76
    source: >-
      From secondary sources quoting New Zealand Customs (2025) and the Ministry of Transport: confirm before use.
      Assumed to apply through 2023, without that year's temporary discounts, and to hold their real value. Other
      levies on fuel, and the charge on plug-in hybrids, are left out.
  cost_response:
    travel_short_run: -0.12
    travel_long_run: -0.24
    fuel_short_run: -0.15
    fuel_long_run: -0.30
    years_to_long_run: 5
    source: >-
      Booz Allen Hamilton's best estimates for New Zealand petrol prices, in RR394 5.3.6.3. Assumed to hold for every
      fuel's running cost per km, and to build in equal steps.
  income_response:
    elasticity: 0.1
    source: >-
      Assumed, and small: most of income's effect on travel comes through ownership, and distance per car fell from 2001
      to 2023 while incomes rose. No New Zealand household records are public; calibrate car_use to replace it.
  ownership_response:
    elasticity: -0.5
    source: "Assumed: an extra car for the same adults adds half the travel of an average car."
  distance_trend:
    growth_pct: -0.5
    source: >-
      Assumed to continue: from 2013 to 2018, before COVID-19 reached the odometer series, distance per car fell about
      0.5% a year faster than the rest of this model explains.
  public_transport_response:
    elasticity: -0.02
    source: >-
      Assumed, for illustration: doubling service takes 1.4% off car travel nationally. RR394 gives no figure, so
      replace this with local evidence before relying on the public transport lever.
  levers:
    electric_ruc_nzd_per_1000_km: {2024: 57, 2025: 76}
    efficiency_gain_pct: 1
    reason: >-
      Assumed. Electric vehicles pay the diesel rate from April 2024 (from secondary sources: confirm before use). Each
      year's vehicles use 1% less energy than the last; new diesels improved about that fast from 2005 to 2023.

fleet:
  fleet_stock:
    basis: observed
    source: >-
      Ministry of Transport, The New Zealand 2023 Vehicle Fleet, tabs 2.5a and 2.6a: stock at 31 December. CC BY 4.0.
      The Ministry groups 1968 and earlier. Assumed: that group dates from 1956 for cars and 1952 for vans and utes,
      the years that give the published mean ages of 14.98 and 12.78.
  fleet_fuels:
    basis: derived
    source: >-
      Ministry of Transport, 2023 Vehicle Fleet, tabs 8.2 and 8.4 (CC BY 4.0), which count all light vehicles together.
      Assumed: electric vehicles divide between the segments as their travel does; a diesel goes further than a petrol
      vehicle by the same ratio in both; every petrol hybrid, plug-in or not, is a car; and the halving years, since
      fuel by age is not published.
  fleet_flows:
    basis: derived
    source: >-
      Ministry of Transport, 2023 Vehicle Fleet, tabs 1.1 and 6.1. CC BY 4.0. Entries are observed. Exits are not
      published by segment for 2023, so they are entries less the rise in stock.
  entry_ages:
    basis: observed
    source: >-
      Ministry of Transport, 2023 Vehicle Fleet, tab 5.2: light vehicles entering in 2023. Age 43 includes older ones.
      CC BY 4.0. Assumed to hold in every later year.
  observed_exits:
    basis: derived
    source: >-
      Ministry of Transport, 2023 Vehicle Fleet, tabs 2.5a, 2.6a and 5.2: all light vehicles aged 1 to 42 in 2023.
      CC BY 4.0. Vehicles at the start of the year are those at its end, plus exits, less entries.
  scrappage:
    damage_rate: 0.5
    damage_growth_pct: 0
    depreciation_pct: 15
    value_to_repair_cost: 313.9
    repair_cost_shape: 0.2425
    collector_age_years: 27.10
    collector_rate: 0.4725
    used_import_ratio: 1.131
    source: >-
      Binomial maximum likelihood on observed_exits. Assumed: the damage rate, its growth and depreciation, which one
      year's exits cannot tell from the cost of repairs. The other five are fitted given those.
  scrappage_drivers:
    repair_cost_growth_pct: 0
    distance_elasticity: 0
    collector_age_rise_years: 1
    reason: >-
      Assumed. Repair costs keep pace with inflation. Whorf ties damage to distance, but no New Zealand evidence gives
      the size of that link, and the price elasticities of travel already include any change in the fleet's make-up.
      Only the vintages that collectors keep today are kept so. Were every later vintage kept likewise, cars aged 30 or
      more would go from 6% of the fleet to 16% by 2050, though the Ministry's mean age at scrapping has hardly moved
      since 2015.
  entries:
    used_import_share_pct: 51.2
    electric_share_pct: {
      2024: 3.6, 2025: 5.1, 2026: 6.1, 2027: 12.3, 2028: 14.8, 2029: 18.3, 2030: 16.7, 2031: 17.9, 2032: 21.3,
      2033: 19.4, 2034: 28.8, 2035: 28.0, 2036: 37.0, 2037: 35.5, 2038: 47.0, 2039: 46.6, 2040: 48.0, 2041: 53.5,
      2042: 60.8, 2043: 56.0, 2044: 55.8, 2045: 59.4, 2046: 59.8, 2047: 62.3, 2048: 54.9, 2049: 63.0, 2050: 59.4}
    diesel_share_pct: 3
    hybrid_share_pct: {
      2024: 51, 2025: 51, 2026: 52, 2027: 53, 2028: 63, 2029: 64, 2030: 64, 2031: 64, 2032: 74, 2033: 73, 2034: 76,
      2035: 76, 2036: 86, 2037: 85, 2038: 88, 2039: 88, 2040: 89, 2041: 91, 2042: 94, 2043: 92, 2044: 92, 2045: 94,
      2046: 94, 2047: 95, 2048: 91, 2049: 96, 2050: 94}
    reason: >-
      Assumed. Used imports keep their 2023 share. In 2024 the electric share is about 7,700 cars, since the EV database
      EVDB reported some 650 light battery vehicles added in August. Later shares follow the baseline of the Ministry
      for the Environment's projections for the second Emissions Reduction Plan (ERP2, 2024; CC BY 4.0). Its share
      includes plug-in hybrids, so 68.5% of it is taken as battery electric, as it was of 2023's rise in plug-in
      vehicles, and the rest counts as hybrid. Diesel and other hybrid shares are judgements: most new diesels are
      utes, and hybrids, nearly half of petrol entries in 2023, reach 80% of those that do not plug in by 2036.
  light_commercial:
    per_car_growth_pct: {2024: 1.99, 2025: 1.0, 2031: 0.25}
    damage_ratio: 0.9
    reason: >-
      Vans and utes per car are observed in 2024 (Ministry of Transport, 2024 Vehicle Fleet, table 1.1; CC BY 4.0).
      Assumed: they then grow as in ERP2's baseline, averaged over 2024-2030 and 2030-2050. The damage
      ratio brings the curve, which is fitted to all light vehicles, near their exits in 2023.
    entries:
      used_import_share_pct: 12.6
      electric_share_pct: {2024: 2, 2028: 8, 2032: 20, 2036: 30, 2040: 50, 2044: 70, 2048: 80}
      diesel_share_pct: 90
      hybrid_share_pct: 25
      reason: >-
        Assumed. Used imports keep their 2023 share. Electric vans and utes follow cars about five years later, and
        most of the rest stay diesel.

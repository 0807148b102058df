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
    reason: >-
      Assumed. Repair costs keep pace with inflation. Whorf ties damage to distance, but no New Zealand evidence gives
      the size of that link, and the price elasticities of travel already include any change in the fleet's make-up.
  entries:
    used_import_share_pct: 51.2
    electric_share_pct: {
      2024: 11.2, 2025: 7.5, 2026: 8.9, 2027: 17.9, 2028: 21.6, 2029: 26.7, 2030: 24.4, 2031: 26.1, 2032: 31.1,
      2033: 28.3, 2034: 42.0, 2035: 40.9, 2036: 54.0, 2037: 51.9, 2038: 68.6, 2039: 68.0, 2040: 70.2, 2041: 78.1,
      2042: 88.8, 2043: 81.8, 2044: 81.5, 2045: 86.7, 2046: 87.4, 2047: 91.0, 2048: 80.1, 2049: 91.9, 2050: 86.8}
    diesel_share_pct: 3
    hybrid_share_pct: {2024: 50, 2028: 60, 2032: 70, 2036: 80}
    reason: >-
      Assumed. Used imports keep their 2023 share. The electric share is the baseline of the Ministry for the
      Environment's projections for the second Emissions Reduction Plan (ERP2, 2024; CC BY 4.0), all taken as battery
      electric. Diesel and hybrid shares are judgements: most new diesels are utes, and the rise in hybrids in 2023 was
      nearly half of that year's petrol entries.
  light_commercial:
    per_car_growth_pct: {2024: 1.2, 2031: 0.25}
    damage_ratio: 0.9
    reason: >-
      Assumed. Vans and utes per car grow as in ERP2's baseline, averaged over 2023-2030 and 2030-2050. The damage
      ratio brings the curve, which is fitted to all light vehicles, near their exits in 2023.
    entries:
      used_import_share_pct: 12.6
      electric_share_pct: {2024: 2, 2028: 8, 2032: 20, 2036: 30, 2040: 50, 2044: 70, 2048: 80}
      diesel_share_pct: 90
      hybrid_share_pct: 25
      reason: >-
        Assumed. Used imports keep their 2023 share. Electric vans and utes follow cars about five years later, and
        most of the rest stay diesel.

title: New Zealand car ownership, 2023 base
description: >-
  Cars and households by number of vehicles for the nation, regions, districts and the four regional transport model
  areas, 2023 to 2065. Built from public statistics. No agency has endorsed this set.
edition: 2
base_year: 2023
horizon_year: 2065
default_scenario: medium

population:
  central_variant: medium
  years_to_join_projection: 3
  national_estimates:
    basis: observed
    source: >-
      Stats NZ, estimated resident population at 30 June: table DPE051AA (April 2025) to 2022, and POPES_SUB_001 (2025)
      from 2023. CC BY 4.0.
  national_projections:
    basis: projected
    source: >-
      Stats NZ, national population projections, 2024(base)-2078, table POPPR_NAT_008. CC BY 4.0. Medium is the median.
      Low and high are the 10th and 90th percentiles: a judgement, since each scenario also moves income and prices
      the same way, and the 5th and 95th would compound into less likely futures. After 2060 only the median and the 5th and
      95th percentiles were available (summary table 1), so low and high keep their 2060 positions between those.

adult_shares:
  basis: projected
  source: Stats NZ, national population projections, 2024(base)-2078, summary table 1, median, to 2068. CC BY 4.0.

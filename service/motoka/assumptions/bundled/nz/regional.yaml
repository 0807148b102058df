regional:
  regions:
    basis: observed
    source: Stats NZ, regional councils 2022. CC BY 4.0. Area 99 is the Chatham Islands, which are in no region.
  districts:
    basis: observed
    source: Stats NZ, territorial authorities 2022, spelled as in its population releases. CC BY 4.0.
  district_centres:
    basis: derived
    source: >-
      The mean of the centres of each district's statistical areas (SA2 2023), weighted by their 2023 Census populations.
      From Stats NZ's census tables and simplified boundaries. CC BY 4.0.
  district_regions:
    basis: derived
    source: Shares of each district's 2018 Census population, summed from Stats NZ's statistical areas. CC BY 4.0.
  model_areas:
    basis: assumed
    source: >-
      Whole council areas that cover each model, because official projections exist for them. The models' own
      boundaries may be smaller.
  model_area_aliases:
    basis: observed
    source: Auckland's regional transport model, ART in RR394, is now called MSM.
  region_estimates:
    basis: observed
    source: >-
      Stats NZ, estimated resident population at 30 June, Infoshare table DPE051AA (April 2025). CC BY 4.0. Its 2024
      figures are left out, because the later release of the districts' estimates revised that year.
  district_estimates:
    basis: observed
    source: Stats NZ, estimated resident population at 30 June, table POPES_SUB_001 (2025). CC BY 4.0.
  estimates_followed: districts
  area_projections:
    basis: projected
    source: >-
      Stats NZ, subnational population projections, 2023(base)-2053, table POPPR_SUB_014, medium, for every region and
      district; model-transcribed from a public copy. CC BY 4.0.
  variant_projections:
    basis: projected
    source: >-
      Stats NZ, subnational population projections, 2018(base)-2048 update (December 2022). CC BY 4.0. These are
      superseded, but the low and high variants of the 2023-base projections were not available.
  extrapolation: last_growth
  district_adult_shares:
    basis: derived
    source: >-
      Computed from the age groups in Stats NZ's subnational population projections, 2018(base)-2048 update, medium.
      CC BY 4.0. Held constant after 2048.
  census:
    basis: derived
    source: >-
      Stats NZ, 2023 Census, households by number of motor vehicles, summed to districts from the unsuppressed cells of
      statistical areas; not the official district totals. CC BY 4.0.
  earlier_censuses:
    basis: derived
    source: >-
      Stats NZ, 2006, 2013 and 2018 Censuses, as published for districts. Under 1% of Western Bay of Plenty is moved to
      Tauranga, as the boundary has since been: the share is measured from statistical areas for 2013 and 2018, and taken
      to be 2013's in 2006. Estimated populations and adult shares are from the subnational population projections,
      2018(base)-2048 update, scaled to the national estimate (by 0.46% in 2006, and under 0.01% later). CC BY 4.0.
  households:
    household_projections:
      basis: projected
      source: >-
        Stats NZ, national family and household projections, 2023(base)-2048, tables POPPR_FHH_010 and POPPR_FHH_008,
        medium, propensity B; model-transcribed from a public copy. CC BY 4.0.
    size_reason: >-
      Stats NZ projects two futures. In B, living arrangements keep changing as they did from 2001 to 2023, and size
      falls from 2.74 to 2.65 by 2048. In A they stay as they are, and ageing takes it to 2.52. B is used because the
      censuses show no fall in size since 2006, though the population aged. Every scenario has the medium size, as every
      scenario has the median share of adults.
    vehicles_in_3_plus: 3.5
    vehicles_in_3_plus_reason: >-
      The 2023 Census has 214,266 households with three vehicles, 82,659 with four and 44,811 with five or more. Counting
      the last as five gives 3.50, which is therefore a lower bound. Assumed to hold in all areas and years.
    class_curves:
      one_plus_slope: 4.772
      two_plus_slope: 2.949
      three_plus_slope: 1.410
      source: Household-weighted least squares across the 67 districts in this set's census table.

tolerances:
  agree_pct: 5
  class_agree_pct: 10
  review_pct: 20
  consistency_pct: 1
  ceiling_cars_per_adult: 1.0
  most_vehicles_in_3_plus: 4.2
  reason: >-
    Review beyond 20% and the ceiling of a car for each adult are Deutschman's. The rest are assumed: 5% is about the
    error of RR394's own forecast over 15 years; one class is less certain than a total; 1% allows for rates printed to
    two decimals; and 4.2 is a fifth above the 3.5 vehicles that the 2023 Census implies for a 3+ household.

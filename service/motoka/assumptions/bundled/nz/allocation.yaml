allocation:
  default_method: blend
  method_reason: >-
    Of Motoka's methods it has the smallest error on the census zones of Auckland and Tauranga from 2013 to 2023, and
    on the districts outside the model areas, to which it was not fitted.

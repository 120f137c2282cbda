data_tests:
  - name: flexible_ramp_is_allocated
    description: >-
      An amount has nobody to carry it, or more than one entity. Load BAAEntitySCFlag for exactly one coordinator
      of each area, and the metered and measured demand of the hour.
    config:
      meta:
        family: flexible_ramp
        rulings: [D1]

  - name: flexible_ramp_has_prices
    description: >-
      Flexible ramp or forecasted movement lacks its price. Load the determinant that is named as missing.
    config:
      meta:
        family: flexible_ramp
        rulings: [G10]

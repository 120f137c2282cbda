data_tests:
  - name: assistance_energy_is_allocated
    description: >-
      An amount has nobody to carry it, or more than one entity. Load BAAEntitySCFlag for exactly one coordinator
      of each area, and the metered and measured demand of the hour.
    config:
      meta:
        family: assistance_energy
        rulings: [D1]

  - name: assistance_energy_has_a_price
    description: Assistance energy was taken in a quarter hour without a price. Load Market15MAETSurchargePrice.
    config:
      meta:
        family: assistance_energy
        rulings: [G10]

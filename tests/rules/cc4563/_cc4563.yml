data_tests:
  - name: tor_rate_is_loaded
    description: >-
      CC 4563 has a quantity to bill but no rate. Load CAISOGMCTORChargeRate for this day, or as standing data with an
      end_date.
    config:
      meta:
        requirements: [CC4563-1.3]
        rulings: [G10]

  - name: tor_is_within_supply_and_demand
    description: >-
      The CC 4563 quantity is above the lesser of the coordinator's TOR supply and TOR demand. No input should cause
      this: check any change to the models, or report it as a bug.
    config:
      meta:
        requirements: [CC4563-1.0]

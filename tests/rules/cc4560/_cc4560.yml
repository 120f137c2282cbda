data_tests:
  - name: market_services_rate_is_loaded
    description: >-
      CC 4560 has a quantity to bill but no rate. Load CAISOGMCMarketServicesChargeRate for this day, or as
      standing data with an end_date.
    config:
      meta:
        rulings: [G10]

data_tests:
  - name: demand_is_negative
    description: >-
      Load, exports or pumping are positive, or imports negative. Supply is positive and demand negative, so this
      energy is settled in the wrong direction. The dollars are twice its price, and its fees, as far as those are
      loaded. A positive meter of the ISO's own load counts as none, so its price counts once.
  - name: meters_are_in_mwh
    description: >-
      A meter is about 4, 12, 1,000 or 12,000 times the energy that was scheduled and instructed, or that fraction of it.
      Meters are in MWh for five minutes: check for MW, kilowatts, kilowatt-hours, or a quarter hour or hour in one
      interval. The dollars are the difference at its price and fee, as far as those are loaded.
  - name: prices_are_near_the_bid_caps
    description: >-
      A price is ten times the soft bid cap of $1,000 or more, or, where it is no component, ten times the floor of
      -$150 or less. Prices are in $/MWh: check for a lost decimal mark. The dollars are what the resource is billed
      at it in those hours.

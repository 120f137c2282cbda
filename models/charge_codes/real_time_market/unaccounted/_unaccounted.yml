anchors:
  - &edam_requirements {guide: edam_requirements, version: "2023"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &trading_interval {name: trading_interval, description: "{{ doc('trading_interval') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &Q_-interval
    [*baa, *trading_hour, *trading_interval, *value]
  - &Q_-hourly
    [*baa, *trading_hour, *value]
  - &BQ_-daily
    [*business_associate, *baa, *value]

models:
  - name: baa_5m_ufe_quantity
    description: Energy that entered an area and that neither a meter nor losses account for.
    columns: *Q_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BAA5MUFEQuantity
        subscript: Q'
        frequency: 5min
        unit: MWh
        section: "5.13"
        named_by: tieout
        rulings: [E6]
        requirements: [BRQ-19220, BRQ-19289]
        role: calculated
        formula: >-
          SettlementIntervalMeteredEnergy + BAA5MIntertieEIMTransferToTaggedQuantity -
          BAA5MIntertieEIMTransferFromTaggedQuantity - BAA5MTransmissionLossQuantity WHERE baa = 'CISO' OR
          BAAUFEElectionFlag = 1
        market_wide: true
        family: real_time_market

  - name: baa_5m_ufe_amount
    description: An area's unaccounted-for energy at its load price.
    columns: *Q_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BAA5MUFEAmount
        subscript: Q'
        frequency: 5min
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [E6, E19]
        requirements: [BRQ-19220]
        role: calculated
        formula: BAA5MUFEQuantity * BAAHourlyRealTimeAppliedLAPPrice
        market_wide: true
        family: real_time_market

  - name: baa_hourly_ufe_amount
    description: An area's unaccounted-for energy of the hour, in dollars.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyUFEAmount
        subscript: Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19220]
        role: calculated
        formula: BAA5MUFEAmount
        market_wide: true
        family: real_time_market

  - name: ba_daily_ufe_amount
    description: A coordinator's share of unaccounted-for energy in the ISO's area.
    columns: *BQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyUFEAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D1, E6]
        requirements: [BRQ-19220]
        role: calculated
        formula: SUM(BAHourlyMeteredDemandAllocationRatio * BAAHourlyUFEAmount)
        operand_filters:
          ba_hourly_metered_demand_allocation_ratio: baa = 'CISO'
        charge_code: "6474"
        family: real_time_market

  - name: ba_daily_eim_ufe_amount
    description: A coordinator's share of unaccounted-for energy in another area.
    columns: *BQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyEIMUFEAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D1, E6]
        requirements: [BRQ-19220]
        role: calculated
        formula: SUM(BAHourlyMeteredDemandAllocationRatio * BAAHourlyUFEAmount)
        operand_filters:
          ba_hourly_metered_demand_allocation_ratio: baa <> 'CISO'
        charge_code: "64740"
        family: real_time_market

  - name: baa_hourly_real_time_applied_lap_price
    description: >-
      The price of an area's unaccounted-for energy: the loaded hourly one, or else the mean of twelve.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyRealTimeAppliedLAPPrice
        subscript: Q'
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        role: calculated
        rulings: [E19]
        formula: BAAHourlyRealTimeLAPPrice where it has a row, else SUM(BAA5MRTDAppliedLAPPrice) / 12
        loaded_as: BAAHourlyRealTimeLAPPrice, or all twelve of BAA5MRTDLAPPrice
        requirements: [BRQ-19220]
        family: real_time_market

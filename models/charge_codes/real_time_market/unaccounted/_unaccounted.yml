anchors:
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &trading_interval {name: trading_interval, description: "{{ doc('trading_interval') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}

models:
  - name: baa_5m_ufe_quantity
    description: Energy that entered an area and that neither a meter nor losses account for.
    columns: [*baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAA5MUFEQuantity
        frequency: 5min
        unit: MWh
        section: "5.13"
        rulings: [E6]
        requirements: [BRQ-19220, BRQ-19289]
        formula: >-
          SettlementIntervalMeteredEnergy + BAA5MIntertieEIMTransferToTaggedQuantity -
          BAA5MIntertieEIMTransferFromTaggedQuantity - BAA5MTransmissionLossQuantity WHERE baa = 'CISO' OR
          BAAUFEElectionFlag = 1
        market_wide: true

  - name: baa_5m_ufe_amount
    description: An area's unaccounted-for energy at its load price.
    columns: [*baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAA5MUFEAmount
        frequency: 5min
        unit: $
        section: "5.13"
        rulings: [E6, E19]
        requirements: [BRQ-19220]
        formula: BAA5MUFEQuantity * BAAHourlyRealTimeAppliedLAPPrice
        market_wide: true

  - name: baa_hourly_ufe_amount
    description: An area's unaccounted-for energy of the hour, in dollars.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyUFEAmount
        frequency: hourly
        unit: $
        section: "5.13"
        requirements: [BRQ-19220]
        formula: BAA5MUFEAmount at each BAAMarketAreaFlag
        market_wide: true

  - name: ba_daily_ufe_amount
    description: A coordinator's share of unaccounted-for energy in the ISO's area.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailyUFEAmount
        frequency: daily
        unit: $
        section: "5.13"
        rulings: [D1, E6]
        requirements: [BRQ-19220]
        formula: SUM(BAHourlyMeteredDemandAllocationRatio * BAAHourlyUFEAmount)
        charge_code: "6474"

  - name: ba_daily_eim_ufe_amount
    description: A coordinator's share of unaccounted-for energy in another area.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailyEIMUFEAmount
        frequency: daily
        unit: $
        section: "5.13"
        rulings: [D1, E6]
        requirements: [BRQ-19220]
        formula: SUM(BAHourlyMeteredDemandAllocationRatio * BAAHourlyUFEAmount)
        charge_code: "64740"

  - name: baa_hourly_real_time_applied_lap_price
    description: >-
      The price of an area's unaccounted-for energy: the loaded hourly one, or else the mean of twelve.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyRealTimeAppliedLAPPrice
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        rulings: [E19]
        formula: BAAHourlyRealTimeLAPPrice where it has a row, else SUM(BAA5MRTDAppliedLAPPrice) / 12
        loaded_as: BAAHourlyRealTimeLAPPrice, or all twelve of BAA5MRTDLAPPrice
        requirements: [BRQ-19220]

anchors:
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &counter_baa {name: counter_baa, description: "{{ doc('counter_baa') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}

models:
  - name: baa_hourly_day_ahead_net_transfer_quantity
    description: An area's net day-ahead transfer in.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyDayAheadNetTransferQuantity
        frequency: hourly
        unit: MWh
        section: "5.13"
        requirements: [BRQ-19100]
        formula: BAHourlyTSRDayAheadEnergyQuantity at each BAAMarketAreaFlag
        market_wide: true

  - name: counter_baa_hourly_day_ahead_mec_price
    description: The price of day-ahead energy in the area on the other side of a transfer.
    columns: [*counter_baa, *trading_hour, *value]
    config:
      meta:
        determinant: CounterBAAHourlyDayAheadMECPrice
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        requirements: [BRQ-19165]
        formula: BAAHourlyDayAheadAppliedMECPrice of the area named as counter_baa

  - name: tsr_hourly_day_ahead_energy_transfer_revenue_amount
    description: >-
      Revenue of a transfer of day-ahead energy: its quantity times the importing less the exporting area's price.
      Both resources of a pair show the whole.
    columns: [*resource, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: TSRHourlyDayAheadEnergyTransferRevenueAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [D6]
        requirements: [BRQ-19165]
        formula: >-
          SUM(BAHourlyTSRDayAheadEnergyQuantity * (BAAHourlyDayAheadAppliedMECPrice -
          CounterBAAHourlyDayAheadMECPrice))
        market_wide: true

  - name: tsr_hourly_day_ahead_energy_area_share_amount
    description: >-
      An area's half of the revenue of its transfers of day-ahead energy, pathway 2 aside, by resource.
    columns: [*baa, *resource, *trading_hour, *value]
    config:
      meta:
        determinant: TSRHourlyDayAheadEnergyAreaShareAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [D6, D30]
        requirements: [BRQ-19170]
        formula: >-
          TSRHourlyDayAheadEnergyTransferRevenueAmount / 2, or 0 where BAHourlyTransferPathway2HolderFlag, or in an
          hour without it BATransferPathway2HolderFlag, is 1
        market_wide: true

  - name: baa_hourly_day_ahead_energy_transfer_revenue_amount
    description: An area's half of the revenue of its transfers of day-ahead energy, pathway 2 aside.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyDayAheadEnergyTransferRevenueAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [D6]
        requirements: [BRQ-19170]
        formula: TSRHourlyDayAheadEnergyAreaShareAmount at each BAAMarketAreaFlag
        market_wide: true

  - name: ba_daily_day_ahead_energy_transfer_revenue_amount
    description: A coordinator's part of its area's revenue from transfers of day-ahead energy.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailyDayAheadEnergyTransferRevenueAmount
        frequency: daily
        unit: $
        section: "5.13"
        rulings: [D1, D6]
        requirements: [BRQ-19170]
        formula: SUM(-BAHourlyMeasuredDemandAllocationRatio * BAAHourlyDayAheadEnergyTransferRevenueAmount)
        charge_code: DA_TRANSFER_REVENUE

  - name: tsr_daily_day_ahead_energy_pathway2_revenue_amount
    description: One side's half of the day's revenue of a pathway 2 transfer of day-ahead energy.
    columns: [*resource, *baa, *value]
    config:
      meta:
        determinant: TSRDailyDayAheadEnergyPathway2RevenueAmount
        frequency: daily
        unit: $
        section: "5.13"
        rulings: [D6, D30]
        requirements: [BRQ-19170]
        formula: >-
          SUM(TSRHourlyDayAheadEnergyTransferRevenueAmount) / 2 WHERE BATransferPathway2HolderFlag = 1 AND NOT
          EXISTS(BAHourlyTransferPathway2HolderFlag)
        market_wide: true

  - name: ba_daily_day_ahead_energy_pathway2_revenue_amount
    description: What the holder of pathway 2 rights receives from transfers of day-ahead energy.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailyDayAheadEnergyPathway2RevenueAmount
        frequency: daily
        unit: $
        section: "5.13"
        rulings: [D6, D30]
        requirements: [BRQ-19170]
        formula: >-
          SUM(-BATransferPathway2HolderFlag * TSRDailyDayAheadEnergyPathway2RevenueAmount) +
          SUM(-BAHourlyTransferPathway2HolderFlag * TSRHourlyDayAheadEnergyPathway2RevenueAmount)
        charge_code: DA_TRANSFER_REVENUE

  - name: tsr_hourly_day_ahead_energy_pathway2_revenue_amount
    description: A transfer resource's half of the revenue of an hour for which it has a pathway 2 holder.
    columns: [*resource, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: TSRHourlyDayAheadEnergyPathway2RevenueAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [D6, D30]
        requirements: [BRQ-19024]
        formula: TSRHourlyDayAheadEnergyTransferRevenueAmount / 2 WHERE BAHourlyTransferPathway2HolderFlag = 1
        market_wide: true

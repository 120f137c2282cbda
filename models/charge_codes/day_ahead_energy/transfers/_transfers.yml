anchors:
  - &edam_requirements {guide: edam_requirements, version: "2023"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &paired_resource {name: paired_resource, description: "{{ doc('paired_resource') }}"}
  - &counter_baa {name: counter_baa, description: "{{ doc('counter_baa') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &BrQ_r_Q__-hourly
    [*business_associate, *resource, *baa, *paired_resource, *counter_baa, *trading_hour, *value]
  - &Q_-hourly
    [*baa, *trading_hour, *value]
  - &Q__-hourly
    [*counter_baa, *trading_hour, *value]
  - &rQ_-hourly
    [*resource, *baa, *trading_hour, *value]
  - &Q_r-hourly
    [*baa, *resource, *trading_hour, *value]
  - &BQ_-daily
    [*business_associate, *baa, *value]
  - &rQ_-daily
    [*resource, *baa, *value]

models:
  - name: ba_hourly_tsr_day_ahead_energy_quantity
    description: A transfer resource's day-ahead energy. Flow into its area is positive.
    columns: *BrQ_r_Q__-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyTSRDayAheadEnergyQuantity
        subscript: B r Q' r' Q''
        frequency: hourly
        unit: MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19026, BRQ-19165]
        role: calculated
        formula: >-
          BABAATransferSystemResourceDAEnergyTransferToQty - BABAATransferSystemResourceDAEnergyTransferFromQty
        family: shared_inputs

  - name: baa_hourly_day_ahead_net_transfer_quantity
    description: An area's net day-ahead transfer in.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyDayAheadNetTransferQuantity
        subscript: Q'
        frequency: hourly
        unit: MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19100]
        role: calculated
        formula: BAHourlyTSRDayAheadEnergyQuantity
        market_wide: true
        family: day_ahead_energy

  - name: counter_baa_hourly_day_ahead_mec_price
    description: The price of day-ahead energy in the area on the other side of a transfer.
    columns: *Q__-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: CounterBAAHourlyDayAheadMECPrice
        subscript: Q''
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19165]
        role: calculated
        formula: BAAHourlyDayAheadAppliedMECPrice of the area named as counter_baa
        family: day_ahead_energy

  - name: tsr_hourly_day_ahead_energy_transfer_revenue_amount
    description: >-
      Revenue of a transfer of day-ahead energy: its quantity times the importing less the exporting area's price.
      Both resources of a pair show the whole.
    columns: *rQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: TSRHourlyDayAheadEnergyTransferRevenueAmount
        subscript: r Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D6]
        requirements: [BRQ-19165]
        role: calculated
        formula: >-
          SUM(BAHourlyTSRDayAheadEnergyQuantity * (BAAHourlyDayAheadAppliedMECPrice -
          CounterBAAHourlyDayAheadMECPrice))
        market_wide: true
        family: day_ahead_energy

  - name: tsr_hourly_day_ahead_energy_area_share_amount
    description: >-
      An area's half of the revenue of its transfers of day-ahead energy, pathway 2 aside, by resource.
    columns: *Q_r-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: TSRHourlyDayAheadEnergyAreaShareAmount
        subscript: Q' r
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D6, D30]
        requirements: [BRQ-19170]
        role: calculated
        formula: >-
          TSRHourlyDayAheadEnergyTransferRevenueAmount / 2, or 0 where BAHourlyTransferPathway2HolderFlag, or in an
          hour without it BATransferPathway2HolderFlag, is 1
        market_wide: true
        family: day_ahead_energy

  - name: baa_hourly_day_ahead_energy_transfer_revenue_amount
    description: An area's half of the revenue of its transfers of day-ahead energy, pathway 2 aside.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyDayAheadEnergyTransferRevenueAmount
        subscript: Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D6]
        requirements: [BRQ-19170]
        role: calculated
        formula: TSRHourlyDayAheadEnergyAreaShareAmount
        market_wide: true
        family: day_ahead_energy

  - name: ba_daily_day_ahead_energy_transfer_revenue_amount
    description: A coordinator's part of its area's revenue from transfers of day-ahead energy.
    columns: *BQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyDayAheadEnergyTransferRevenueAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D1, D6]
        requirements: [BRQ-19170]
        role: calculated
        formula: SUM(-BAHourlyMeasuredDemandAllocationRatio * BAAHourlyDayAheadEnergyTransferRevenueAmount)
        charge_code: DA_TRANSFER_REVENUE
        family: day_ahead_energy

  - name: tsr_daily_day_ahead_energy_pathway2_revenue_amount
    description: One side's half of the day's revenue of a pathway 2 transfer of day-ahead energy.
    columns: *rQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: TSRDailyDayAheadEnergyPathway2RevenueAmount
        subscript: r Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D6, D30]
        requirements: [BRQ-19170]
        role: calculated
        formula: >-
          SUM(TSRHourlyDayAheadEnergyTransferRevenueAmount) / 2 WHERE BATransferPathway2HolderFlag = 1 AND NOT
          EXISTS(BAHourlyTransferPathway2HolderFlag)
        market_wide: true
        family: day_ahead_energy

  - name: ba_daily_day_ahead_energy_pathway2_revenue_amount
    description: What the holder of pathway 2 rights receives from transfers of day-ahead energy.
    columns: *BQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyDayAheadEnergyPathway2RevenueAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D6, D30]
        requirements: [BRQ-19170]
        role: calculated
        formula: >-
          SUM(-BATransferPathway2HolderFlag * TSRDailyDayAheadEnergyPathway2RevenueAmount) +
          SUM(-BAHourlyTransferPathway2HolderFlag * TSRHourlyDayAheadEnergyPathway2RevenueAmount)
        charge_code: DA_TRANSFER_REVENUE
        family: day_ahead_energy

  - name: tsr_hourly_day_ahead_energy_pathway2_revenue_amount
    description: A transfer resource's half of the revenue of an hour for which it has a pathway 2 holder.
    columns: [*resource, *baa, *trading_hour, *value]
    config:
      meta:
        <<: *edam_requirements
        determinant: TSRHourlyDayAheadEnergyPathway2RevenueAmount
        subscript: r Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        role: calculated
        rulings: [D6, D30]
        requirements: [BRQ-19024]
        formula: TSRHourlyDayAheadEnergyTransferRevenueAmount / 2 WHERE BAHourlyTransferPathway2HolderFlag = 1
        market_wide: true
        family: day_ahead_energy

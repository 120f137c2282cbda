anchors:
  - &edam_requirements {guide: edam_requirements, version: "2023"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &pnode {name: pnode, description: "{{ doc('pnode') }}"}
  - &paired_resource {name: paired_resource, description: "{{ doc('paired_resource') }}"}
  - &counter_baa {name: counter_baa, description: "{{ doc('counter_baa') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &trading_interval {name: trading_interval, description: "{{ doc('trading_interval') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &BrQ_pr_Q__-interval
    [*business_associate, *resource, *baa, *pnode, *paired_resource, *counter_baa, *trading_hour, *trading_interval,
     *value]
  - &BrQ_p-interval
    [*business_associate, *resource, *baa, *pnode, *trading_hour, *trading_interval, *value]
  - &BrQ_-interval
    [*business_associate, *resource, *baa, *trading_hour, *trading_interval, *value]
  - &Q__-interval
    [*counter_baa, *trading_hour, *trading_interval, *value]
  - &rQ_-hourly
    [*resource, *baa, *trading_hour, *value]
  - &BQ_-daily
    [*business_associate, *baa, *value]
  - &Q_r-hourly
    [*baa, *resource, *trading_hour, *value]
  - &Q_-hourly
    [*baa, *trading_hour, *value]
  - &rQ_-daily
    [*resource, *baa, *value]
  - &Q_-interval
    [*baa, *trading_hour, *trading_interval, *value]

models:
  - name: ba_5m_tsr_fmm_energy_quantity
    description: A transfer resource's fifteen-minute deviation. Flow into its area is positive.
    columns: *BrQ_pr_Q__-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BA5MTSRFMMEnergyQuantity
        subscript: B r Q' p r' Q''
        frequency: 5min
        unit: MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19052, BRQ-19240]
        role: calculated
        formula: BABAAFMMEnergyTSRDeviationToQuantity - BABAAFMMEnergyTSRDeviationFromQuantity
        family: real_time_market

  - name: ba_5m_tsr_settled_fmm_quantity
    description: The fifteen-minute deviation of a transfer resource that settles at its node.
    columns: *BrQ_p-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BA5MTSRSettledFMMQuantity
        subscript: B r Q' p
        frequency: 5min
        unit: MWh
        section: "5.13"
        named_by: tieout
        rulings: [E4]
        requirements: [BRQ-19172, BRQ-19240, RTE-7.2, RTE-7.3]
        role: calculated
        formula: BA5MTSRFMMEnergyQuantity WHERE ResourceETSRElectSettlementFlag = 1
        family: real_time_market

  - name: ba_5m_tsr_fmm_amount
    description: A transfer's fifteen-minute deviation at the price of its node.
    columns: *BrQ_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BA5MTSRFMMAmount
        subscript: B r Q'
        frequency: 5min
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [E4]
        requirements: [BRQ-19172, BRQ-19240]
        role: calculated
        formula: SUM(-BA5MTSRSettledFMMQuantity * Nodal15MFMMLMP)
        family: real_time_market

  - name: counter_baa_15m_fmm_mec_price
    description: The fifteen-minute energy price of the area on the other side of a transfer.
    columns: *Q__-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: CounterBAA15MFMMMECPrice
        subscript: Q''
        frequency: 15min
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19173]
        role: calculated
        formula: BAA15MFMMAppliedMECPrice of the area named as counter_baa
        family: real_time_market
        loaded_as: BAA15MFMMMECPrice

  - name: tsr_hourly_fmm_transfer_revenue_amount
    description: >-
      Revenue of a transfer's fifteen-minute deviation: its quantity times the importing less the exporting area's
      energy price. Both resources of a pair show the whole.
    columns: *rQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: TSRHourlyFMMTransferRevenueAmount
        subscript: r Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D6]
        requirements: [BRQ-19173]
        role: calculated
        formula: SUM(BA5MTSRFMMEnergyQuantity * (BAA15MFMMAppliedMECPrice - CounterBAA15MFMMMECPrice))
        market_wide: true
        family: real_time_market

  - name: ba_5m_tsr_fmm_energy_value_amount
    description: >-
      Takes the energy component back out of what a transfer settled at its node, to be shared as transfer
      revenue.
    columns: *BrQ_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BA5MTSRFMMEnergyValueAmount
        subscript: B r Q'
        frequency: 5min
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [E4]
        requirements: [BRQ-19173]
        role: calculated
        formula: BA5MTSRSettledFMMQuantity * BAA15MFMMAppliedMECPrice
        family: real_time_market

  - name: ba_5m_tsr_rtd_energy_quantity
    description: A transfer resource's five-minute deviation. Flow into its area is positive.
    columns: *BrQ_pr_Q__-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BA5MTSRRTDEnergyQuantity
        subscript: B r Q' p r' Q''
        frequency: 5min
        unit: MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19052, BRQ-19240]
        role: calculated
        formula: >-
          BABAARTDEnergyTSRScheduleToQuantity - BABAARTDEnergyTSRScheduleFromQuantity +
          BABAARTDEnergyTSRDeviationToQuantity - BABAARTDEnergyTSRDeviationFromQuantity
        family: real_time_market

  - name: ba_5m_tsr_settled_rtd_quantity
    description: The five-minute deviation of a transfer resource that settles at its node.
    columns: *BrQ_p-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BA5MTSRSettledRTDQuantity
        subscript: B r Q' p
        frequency: 5min
        unit: MWh
        section: "5.13"
        named_by: tieout
        rulings: [E4]
        requirements: [BRQ-19172, BRQ-19240, RTE-7.2, RTE-7.3]
        role: calculated
        formula: BA5MTSRRTDEnergyQuantity WHERE ResourceETSRElectSettlementFlag = 1
        family: real_time_market

  - name: ba_5m_tsr_rtd_amount
    description: A transfer's five-minute deviation at the price of its node.
    columns: *BrQ_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BA5MTSRRTDAmount
        subscript: B r Q'
        frequency: 5min
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [E4]
        requirements: [BRQ-19172, BRQ-19240]
        role: calculated
        formula: SUM(-BA5MTSRSettledRTDQuantity * Nodal5MRTDLMP)
        family: real_time_market

  - name: counter_baa_5m_rtd_mec_price
    description: The five-minute energy price of the area on the other side of a transfer.
    columns: *Q__-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: CounterBAA5MRTDMECPrice
        subscript: Q''
        frequency: 5min
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19173]
        role: calculated
        formula: BAA5MRTDAppliedMECPrice of the area named as counter_baa
        family: real_time_market
        loaded_as: BAA5MRTDMECPrice

  - name: tsr_hourly_rtd_transfer_revenue_amount
    description: >-
      Revenue of a transfer's five-minute deviation: its quantity times the importing less the exporting area's
      energy price. Both resources of a pair show the whole.
    columns: *rQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: TSRHourlyRTDTransferRevenueAmount
        subscript: r Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D6]
        requirements: [BRQ-19173]
        role: calculated
        formula: SUM(BA5MTSRRTDEnergyQuantity * (BAA5MRTDAppliedMECPrice - CounterBAA5MRTDMECPrice))
        market_wide: true
        family: real_time_market

  - name: ba_5m_tsr_rtd_energy_value_amount
    description: >-
      Takes the energy component back out of what a transfer settled at its node, to be shared as transfer
      revenue.
    columns: *BrQ_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BA5MTSRRTDEnergyValueAmount
        subscript: B r Q'
        frequency: 5min
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [E4]
        requirements: [BRQ-19173]
        role: calculated
        formula: BA5MTSRSettledRTDQuantity * BAA5MRTDAppliedMECPrice
        family: real_time_market

  - name: ba_daily_real_time_transfer_value_amount
    description: The energy component of a coordinator's transfers that settle at their nodes.
    columns: *BQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyRealTimeTransferValueAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [E4]
        requirements: [BRQ-19173]
        role: calculated
        formula: BA5MTSRFMMEnergyValueAmount + BA5MTSRRTDEnergyValueAmount
        charge_code: "8470"
        family: real_time_market

  - name: tsr_hourly_real_time_area_share_amount
    description: >-
      An area's half of the revenue of its transfers of real-time energy, pathway 2 aside, by resource.
    columns: *Q_r-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: TSRHourlyRealTimeAreaShareAmount
        subscript: Q' r
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D6, D30]
        requirements: [BRQ-19174]
        role: calculated
        formula: >-
          (TSRHourlyFMMTransferRevenueAmount + TSRHourlyRTDTransferRevenueAmount) / 2, or 0 where
          BAHourlyTransferPathway2HolderFlag, or in an hour without it BATransferPathway2HolderFlag, is 1
        market_wide: true
        family: real_time_market

  - name: baa_hourly_real_time_transfer_revenue_amount
    description: An area's half of the revenue of its transfers of real-time energy, pathway 2 aside.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyRealTimeTransferRevenueAmount
        subscript: Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D6]
        requirements: [BRQ-19174]
        role: calculated
        formula: TSRHourlyRealTimeAreaShareAmount
        market_wide: true
        family: real_time_market

  - name: ba_daily_real_time_transfer_revenue_amount
    description: A coordinator's part of its area's revenue from transfers of real-time energy.
    columns: *BQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyRealTimeTransferRevenueAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D1, D6]
        requirements: [BRQ-19174]
        role: calculated
        formula: SUM(-BAHourlyMeasuredDemandAllocationRatio * BAAHourlyRealTimeTransferRevenueAmount)
        charge_code: "8470"
        family: real_time_market

  - name: tsr_daily_real_time_pathway2_revenue_amount
    description: One side's half of the day's revenue of a pathway 2 transfer of real-time energy.
    columns: *rQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: TSRDailyRealTimePathway2RevenueAmount
        subscript: r Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D6, D30]
        requirements: [BRQ-19174]
        role: calculated
        formula: >-
          SUM((TSRHourlyFMMTransferRevenueAmount + TSRHourlyRTDTransferRevenueAmount)) / 2 WHERE
          BATransferPathway2HolderFlag = 1 AND NOT EXISTS(BAHourlyTransferPathway2HolderFlag)
        market_wide: true
        family: real_time_market

  - name: ba_daily_real_time_pathway2_revenue_amount
    description: What the holder of pathway 2 rights receives from transfers of real-time energy.
    columns: *BQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyRealTimePathway2RevenueAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D6, D30]
        requirements: [BRQ-19174]
        role: calculated
        formula: >-
          SUM(-BATransferPathway2HolderFlag * TSRDailyRealTimePathway2RevenueAmount) +
          SUM(-BAHourlyTransferPathway2HolderFlag * TSRHourlyRealTimePathway2RevenueAmount)
        charge_code: "8470"
        family: real_time_market

  - name: baa_15m_real_time_net_transfer_quantity
    description: An area's net transfer in beyond its day-ahead and base transfers.
    columns: *Q_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BAA15MRealTimeNetTransferQuantity
        subscript: Q'
        frequency: 15min
        unit: MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19270, BRQ-19295]
        role: calculated
        formula: BA5MTSRFMMEnergyQuantity + BA5MTSRRTDEnergyQuantity
        market_wide: true
        family: real_time_market

  - name: tsr_hourly_real_time_pathway2_revenue_amount
    description: A transfer resource's half of the revenue of an hour for which it has a pathway 2 holder.
    columns: [*resource, *baa, *trading_hour, *value]
    config:
      meta:
        <<: *edam_requirements
        determinant: TSRHourlyRealTimePathway2RevenueAmount
        subscript: r Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        role: calculated
        rulings: [D6, D30]
        requirements: [BRQ-19024]
        formula: >-
          (TSRHourlyFMMTransferRevenueAmount + TSRHourlyRTDTransferRevenueAmount) / 2 WHERE
          BAHourlyTransferPathway2HolderFlag = 1
        market_wide: true
        family: real_time_market

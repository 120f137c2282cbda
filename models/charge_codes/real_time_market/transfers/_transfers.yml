anchors:
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &pnode {name: pnode, description: "{{ doc('pnode') }}"}
  - &paired_resource {name: paired_resource, description: "{{ doc('paired_resource') }}"}
  - &counter_baa {name: counter_baa, description: "{{ doc('counter_baa') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &trading_interval {name: trading_interval, description: "{{ doc('trading_interval') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}

models:
  - name: ba_5m_tsr_fmm_energy_quantity
    description: A transfer resource's fifteen-minute deviation. Flow into its area is positive.
    columns:
      [*business_associate, *resource, *baa, *pnode, *paired_resource, *counter_baa, *trading_hour, *trading_interval,
       *value]
    config:
      meta:
        determinant: BA5MTSRFMMEnergyQuantity
        frequency: 5min
        unit: MWh
        section: "5.13"
        requirements: [BRQ-19052, BRQ-19240]
        formula: BABAAFMMEnergyTSRDeviationToQuantity - BABAAFMMEnergyTSRDeviationFromQuantity

  - name: ba_5m_tsr_settled_fmm_quantity
    description: The fifteen-minute deviation of a transfer resource that settles at its node.
    columns: [*business_associate, *resource, *baa, *pnode, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BA5MTSRSettledFMMQuantity
        frequency: 5min
        unit: MWh
        section: "5.13"
        rulings: [E4]
        requirements: [BRQ-19172, BRQ-19240, RTE-7.2, RTE-7.3]
        formula: BA5MTSRFMMEnergyQuantity WHERE ResourceETSRElectSettlementFlag = 1

  - name: ba_5m_tsr_fmm_amount
    description: A transfer's fifteen-minute deviation at the price of its node.
    columns: [*business_associate, *resource, *baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BA5MTSRFMMAmount
        frequency: 5min
        unit: $
        section: "5.13"
        rulings: [E4]
        requirements: [BRQ-19172, BRQ-19240]
        formula: SUM(-BA5MTSRSettledFMMQuantity * Nodal15MFMMLMP)

  - name: counter_baa_15m_fmm_mec_price
    description: The fifteen-minute energy price of the area on the other side of a transfer.
    columns: [*counter_baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: CounterBAA15MFMMMECPrice
        frequency: 15min
        unit: $/MWh
        section: "5.13"
        requirements: [BRQ-19173]
        formula: BAA15MFMMAppliedMECPrice of the area named as counter_baa
        loaded_as: BAA15MFMMMECPrice

  - name: tsr_hourly_fmm_transfer_revenue_amount
    description: >-
      Revenue of a transfer's fifteen-minute deviation: its quantity times the importing less the exporting area's
      energy price. Both resources of a pair show the whole.
    columns: [*resource, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: TSRHourlyFMMTransferRevenueAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [D6]
        requirements: [BRQ-19173]
        formula: SUM(BA5MTSRFMMEnergyQuantity * (BAA15MFMMAppliedMECPrice - CounterBAA15MFMMMECPrice))
        market_wide: true

  - name: ba_5m_tsr_fmm_energy_value_amount
    description: >-
      Takes the energy component back out of what a transfer settled at its node, to be shared as transfer
      revenue.
    columns: [*business_associate, *resource, *baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BA5MTSRFMMEnergyValueAmount
        frequency: 5min
        unit: $
        section: "5.13"
        rulings: [E4]
        requirements: [BRQ-19173]
        formula: BA5MTSRSettledFMMQuantity * BAA15MFMMAppliedMECPrice

  - name: ba_5m_tsr_rtd_energy_quantity
    description: A transfer resource's five-minute deviation. Flow into its area is positive.
    columns:
      [*business_associate, *resource, *baa, *pnode, *paired_resource, *counter_baa, *trading_hour, *trading_interval,
       *value]
    config:
      meta:
        determinant: BA5MTSRRTDEnergyQuantity
        frequency: 5min
        unit: MWh
        section: "5.13"
        requirements: [BRQ-19052, BRQ-19240]
        formula: >-
          BABAARTDEnergyTSRScheduleToQuantity - BABAARTDEnergyTSRScheduleFromQuantity +
          BABAARTDEnergyTSRDeviationToQuantity - BABAARTDEnergyTSRDeviationFromQuantity

  - name: ba_5m_tsr_settled_rtd_quantity
    description: The five-minute deviation of a transfer resource that settles at its node.
    columns: [*business_associate, *resource, *baa, *pnode, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BA5MTSRSettledRTDQuantity
        frequency: 5min
        unit: MWh
        section: "5.13"
        rulings: [E4]
        requirements: [BRQ-19172, BRQ-19240, RTE-7.2, RTE-7.3]
        formula: BA5MTSRRTDEnergyQuantity WHERE ResourceETSRElectSettlementFlag = 1

  - name: ba_5m_tsr_rtd_amount
    description: A transfer's five-minute deviation at the price of its node.
    columns: [*business_associate, *resource, *baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BA5MTSRRTDAmount
        frequency: 5min
        unit: $
        section: "5.13"
        rulings: [E4]
        requirements: [BRQ-19172, BRQ-19240]
        formula: SUM(-BA5MTSRSettledRTDQuantity * Nodal5MRTDLMP)

  - name: counter_baa_5m_rtd_mec_price
    description: The five-minute energy price of the area on the other side of a transfer.
    columns: [*counter_baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: CounterBAA5MRTDMECPrice
        frequency: 5min
        unit: $/MWh
        section: "5.13"
        requirements: [BRQ-19173]
        formula: BAA5MRTDAppliedMECPrice of the area named as counter_baa
        loaded_as: BAA5MRTDMECPrice

  - name: tsr_hourly_rtd_transfer_revenue_amount
    description: >-
      Revenue of a transfer's five-minute deviation: its quantity times the importing less the exporting area's
      energy price. Both resources of a pair show the whole.
    columns: [*resource, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: TSRHourlyRTDTransferRevenueAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [D6]
        requirements: [BRQ-19173]
        formula: SUM(BA5MTSRRTDEnergyQuantity * (BAA5MRTDAppliedMECPrice - CounterBAA5MRTDMECPrice))
        market_wide: true

  - name: ba_5m_tsr_rtd_energy_value_amount
    description: >-
      Takes the energy component back out of what a transfer settled at its node, to be shared as transfer
      revenue.
    columns: [*business_associate, *resource, *baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BA5MTSRRTDEnergyValueAmount
        frequency: 5min
        unit: $
        section: "5.13"
        rulings: [E4]
        requirements: [BRQ-19173]
        formula: BA5MTSRSettledRTDQuantity * BAA5MRTDAppliedMECPrice

  - name: ba_daily_real_time_transfer_value_amount
    description: The energy component of a coordinator's transfers that settle at their nodes.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailyRealTimeTransferValueAmount
        frequency: daily
        unit: $
        section: "5.13"
        rulings: [E4]
        requirements: [BRQ-19173]
        formula: BA5MTSRFMMEnergyValueAmount + BA5MTSRRTDEnergyValueAmount
        charge_code: "8470"

  - name: tsr_hourly_real_time_area_share_amount
    description: >-
      An area's half of the revenue of its transfers of real-time energy, pathway 2 aside, by resource.
    columns: [*baa, *resource, *trading_hour, *value]
    config:
      meta:
        determinant: TSRHourlyRealTimeAreaShareAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [D6, D30]
        requirements: [BRQ-19174]
        formula: >-
          (TSRHourlyFMMTransferRevenueAmount + TSRHourlyRTDTransferRevenueAmount) / 2, or 0 where
          BAHourlyTransferPathway2HolderFlag, or in an hour without it BATransferPathway2HolderFlag, is 1
        market_wide: true

  - name: baa_hourly_real_time_transfer_revenue_amount
    description: An area's half of the revenue of its transfers of real-time energy, pathway 2 aside.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyRealTimeTransferRevenueAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [D6]
        requirements: [BRQ-19174]
        formula: TSRHourlyRealTimeAreaShareAmount at each BAAMarketAreaFlag
        market_wide: true

  - name: ba_daily_real_time_transfer_revenue_amount
    description: A coordinator's part of its area's revenue from transfers of real-time energy.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailyRealTimeTransferRevenueAmount
        frequency: daily
        unit: $
        section: "5.13"
        rulings: [D1, D6]
        requirements: [BRQ-19174]
        formula: SUM(-BAHourlyMeasuredDemandAllocationRatio * BAAHourlyRealTimeTransferRevenueAmount)
        charge_code: "8470"

  - name: tsr_daily_real_time_pathway2_revenue_amount
    description: One side's half of the day's revenue of a pathway 2 transfer of real-time energy.
    columns: [*resource, *baa, *value]
    config:
      meta:
        determinant: TSRDailyRealTimePathway2RevenueAmount
        frequency: daily
        unit: $
        section: "5.13"
        rulings: [D6, D30]
        requirements: [BRQ-19174]
        formula: >-
          SUM((TSRHourlyFMMTransferRevenueAmount + TSRHourlyRTDTransferRevenueAmount)) / 2 WHERE
          BATransferPathway2HolderFlag = 1 AND NOT EXISTS(BAHourlyTransferPathway2HolderFlag)
        market_wide: true

  - name: ba_daily_real_time_pathway2_revenue_amount
    description: What the holder of pathway 2 rights receives from transfers of real-time energy.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailyRealTimePathway2RevenueAmount
        frequency: daily
        unit: $
        section: "5.13"
        rulings: [D6, D30]
        requirements: [BRQ-19174]
        formula: >-
          SUM(-BATransferPathway2HolderFlag * TSRDailyRealTimePathway2RevenueAmount) +
          SUM(-BAHourlyTransferPathway2HolderFlag * TSRHourlyRealTimePathway2RevenueAmount)
        charge_code: "8470"

  - name: baa_15m_real_time_net_transfer_quantity
    description: An area's net transfer in beyond its day-ahead and base transfers.
    columns: [*baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAA15MRealTimeNetTransferQuantity
        frequency: 15min
        unit: MWh
        section: "5.13"
        requirements: [BRQ-19270, BRQ-19295]
        formula: BA5MTSRFMMEnergyQuantity + BA5MTSRRTDEnergyQuantity at each BAAMarketAreaFlag
        market_wide: true

  - name: tsr_hourly_real_time_pathway2_revenue_amount
    description: A transfer resource's half of the revenue of an hour for which it has a pathway 2 holder.
    columns: [*resource, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: TSRHourlyRealTimePathway2RevenueAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [D6, D30]
        requirements: [BRQ-19024]
        formula: >-
          (TSRHourlyFMMTransferRevenueAmount + TSRHourlyRTDTransferRevenueAmount) / 2 WHERE
          BAHourlyTransferPathway2HolderFlag = 1
        market_wide: true

anchors:
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}

models:
  - name: ba_edam_rse_upward_hourly_failure_surcharge_amount
    description: An area's upward surcharge of the hour.
    columns: [*business_associate, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAEDAMRSEUpwardHourlyFailureSurchargeAmount
        frequency: hourly
        unit: $
        section: 3.6.6.5
        formula: BAEDAMRSEOnPeakUpwardFailureSurchargeAmount + BAEDAMRSEOffPeakUpwardFailureSurchargeAmount

  - name: ba_edam_rse_upward_failure_surcharge_amount
    description: An area's upward surcharge of the day.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BAEDAMRSEUpwardFailureSurchargeAmount
        frequency: daily
        unit: $
        section: 3.6.4.5
        formula: BAEDAMRSEOnPeakUpwardFailureSurchargeAmount + BAEDAMRSEOffPeakUpwardFailureSurchargeAmount

  - name: ba_edam_rse_up_daily_pass_flag
    description: 1 where the area passed upward in every hour.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BAEDAMRSEUpDailyPassFlag
        frequency: daily
        unit: flag
        section: 3.6.4.6
        rulings: [A2]
        requirements: [CC8088-3.1.1, CC8088-3.1.2]
        formula: IF SUM(BAEDAMRSEHourlyUpPassFlag) = hours of the day THEN 1 ELSE 0

  - name: edam_baa_rse_daily_up_pass_flag
    description: 1 where at least one area passed upward in every hour. 0 switches to the hourly allocation.
    columns: [*value]
    config:
      meta:
        determinant: EDAMBAARSEDailyUpPassFlag
        frequency: daily
        unit: flag
        section: 3.6.6.7
        rulings: [A2]
        requirements: [CC8088-4.0]
        formula: MAX(BAEDAMRSEUpDailyPassFlag)
        market_wide: true

  - name: ba_res_hourly_rse_net_export_quantity
    description: What one resource adds to its area's net exports.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAResHourlyRSENetExportQuantity
        frequency: hourly
        unit: MWh
        section: 3.6.6.4.3
        rulings: [A3]
        formula: >-
          IF switch rse_transfer_basis = 'rule' THEN BAHourlyTSR_IRUSchedQty + BAHourlyTSR_RCUSchedQty -
          DAExportSchedule - DAImportSchedule ELSE MAX(0, BAHourlyTSR_IRUSchedQty + BAHourlyTSR_RCUSchedQty -
          DAExportSchedule)
        named_by: tieout

  - name: baa_edam_hourly_net_export_quantity
    description: An EDAM area's net exports of energy and upward capacity in the hour.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAEDAMHourlyNetExportQuantity
        frequency: hourly
        unit: MWh
        section: 3.6.6.4.3
        rulings: [A3]
        requirements: [CC8088-4.1]
        formula: MAX(0, BAResHourlyRSENetExportQuantity) WHERE BAAEDAMRSEEntityCount > 0
        market_wide: true

  - name: baa_edam_daily_net_export_quantity
    description: An EDAM area's net exports of the day.
    columns: [*baa, *value]
    config:
      meta:
        determinant: BAAEDAMDailyNetExportQuantity
        frequency: daily
        unit: MWh
        section: 3.6.4.4.3
        rulings: [A3]
        requirements: [CC8088-3.1.3]
        formula: SUM(BAAEDAMHourlyNetExportQuantity)
        market_wide: true

  - name: edam_daily_net_export_quantity
    description: Net exports of all EDAM areas for the day, failing ones included.
    columns: [*value]
    config:
      meta:
        determinant: EDAMDailyNetExportQuantity
        frequency: daily
        unit: MWh
        section: 3.6.4.4.2
        rulings: [A4]
        formula: SUM(BAAEDAMDailyNetExportQuantity)
        market_wide: true

  - name: baa_edam_daily_net_export_transfer_ratio
    description: An area's share of the day's net exports.
    columns: [*baa, *value]
    config:
      meta:
        determinant: BAAEDAMDailyNetExportTransferRatio
        frequency: daily
        unit: ratio
        section: 3.6.4.4.1
        rulings: [A4, G4]
        requirements: [CC8088-3.1.3]
        formula: BAAEDAMDailyNetExportQuantity / EDAMDailyNetExportQuantity

  - name: edam_rse_upward_daily_pool_amount
    description: The upward surcharges of all areas for the day.
    columns: [*value]
    config:
      meta:
        determinant: EDAMRSEUpwardDailyPoolAmount
        frequency: daily
        unit: $
        section: 3.6.4.4
        rulings: [A4]
        requirements: [CC8088-3.0]
        formula: BAEDAMRSEUpwardFailureSurchargeAmount at each BAAEDAMRSEEntityCount
        market_wide: true
        named_by: tieout

  - name: ba_edam_rse_daily_upward_revenue_alloc_amount
    description: An area's share of the day's upward pool by transfers, whether or not it passed.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BAEDAMRSEDailyUpwardRevenueAllocAmount
        frequency: daily
        unit: $
        section: 3.6.4.4
        rulings: [A1, A4]
        requirements: [CC8088-3.1.3]
        formula: >-
          (-EDAMRSEUpwardDailyPoolAmount * BAAEDAMDailyNetExportTransferRatio) / BAAEDAMRSEEntityCount at each
          BAEDAMRSEUpDailyPassFlag

  - name: baa_edam_rse_up_daily_pass_flag
    description: "1 where the area passed upward all day, once per area."
    columns: [*baa, *value]
    config:
      meta:
        determinant: BAAEDAMRSEUpDailyPassFlag
        frequency: daily
        unit: flag
        section: 3.6.4.1
        rulings: [A1]
        formula: MAX(BAEDAMRSEUpDailyPassFlag)
        named_by: tieout

  - name: edam_rse_upward_daily_passing_area_count
    description: How many areas passed upward all day.
    columns: [*value]
    config:
      meta:
        determinant: EDAMRSEUpwardDailyPassingAreaCount
        frequency: daily
        unit: count
        section: "3.1"
        rulings: [A5]
        formula: SUM(BAAEDAMRSEUpDailyPassFlag)
        market_wide: true
        named_by: tieout

  - name: edam_rse_upward_daily_passing_demand_quantity
    description: Metered demand of the areas that passed upward all day.
    columns: [*value]
    config:
      meta:
        determinant: EDAMRSEUpwardDailyPassingDemandQuantity
        frequency: daily
        unit: MWh
        section: "3.1"
        rulings: [A5]
        formula: SUM(BAAEDAMRSEUpDailyPassFlag * BAAEDAMDailyMeteredDemandQuantity)
        market_wide: true
        named_by: tieout

  - name: edam_rse_upward_daily_remainder_amount
    description: What the passing areas' transfer shares leave of the day's upward pool.
    columns: [*value]
    config:
      meta:
        determinant: EDAMRSEUpwardDailyRemainderAmount
        frequency: daily
        unit: $
        section: "3.1"
        rulings: [A5]
        requirements: [CC8088-3.1.4]
        formula: >-
          EDAMRSEUpwardDailyPoolAmount + SUM(BAEDAMRSEUpDailyPassFlag * BAEDAMRSEDailyUpwardRevenueAllocAmount)
        market_wide: true
        named_by: tieout

  - name: baa_edam_rse_upward_daily_remainder_ratio
    description: "An area's share of the day's upward remainder: by demand, or equal if no passing area has any."
    columns: [*baa, *value]
    config:
      meta:
        determinant: BAAEDAMRSEUpwardDailyRemainderRatio
        frequency: daily
        unit: ratio
        section: "3.1"
        rulings: [A5]
        requirements: [CC8088-3.1.4]
        formula: >-
          IF BAAEDAMRSEUpDailyPassFlag = 0 THEN 0 ELSE IF EDAMRSEUpwardDailyPassingDemandQuantity = 0 THEN 1 /
          EDAMRSEUpwardDailyPassingAreaCount ELSE BAAEDAMDailyMeteredDemandQuantity /
          EDAMRSEUpwardDailyPassingDemandQuantity
        named_by: tieout

  - name: edam_entity_rse_upward_daily_surcharge_revenue_alloc_amount
    description: What an area receives of the upward pool for passing all day.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: EDAMEntityRSEUpwardDailySurchargeRevenueAllocAmount
        frequency: daily
        unit: $
        section: 3.6.4.1
        rulings: [A1, A5]
        requirements: [BRQ-19150, CC8088-2.0, CC8088-3.1.1, CC8088-3.1.2, CC8088-3.1.4]
        formula: >-
          IF BAEDAMRSEUpDailyPassFlag = 1 THEN BAEDAMRSEDailyUpwardRevenueAllocAmount -
          (EDAMRSEUpwardDailyRemainderAmount * BAAEDAMRSEUpwardDailyRemainderRatio) / BAAEDAMRSEEntityCount ELSE 0

  - name: edam_baa_rse_upward_daily_surcharge_revenue_alloc_amount
    description: The daily upward allocation of an area other than the ISO's.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: EDAMBAARSEUpwardDailySurchargeRevenueAllocAmount
        frequency: daily
        unit: $
        section: 3.6.4.3
        requirements: [CC8088-2.2]
        formula: EDAMEntityRSEUpwardDailySurchargeRevenueAllocAmount WHERE baa <> 'CISO'
        operand_filters:
          edam_entity_rse_upward_daily_surcharge_revenue_alloc_amount: baa <> 'CISO'

  - name: caiso_baa_rse_upward_daily_surcharge_revenue_alloc_amount
    description: The daily upward allocation of the ISO's area, before it is shared out.
    columns: [*baa, *value]
    config:
      meta:
        determinant: CAISOBAARSEUpwardDailySurchargeRevenueAllocAmount
        frequency: daily
        unit: $
        section: 3.6.4.2
        formula: SUM(EDAMEntityRSEUpwardDailySurchargeRevenueAllocAmount) WHERE baa = 'CISO'
        operand_filters:
          edam_entity_rse_upward_daily_surcharge_revenue_alloc_amount: baa = 'CISO'
        market_wide: true

  - name: ba_baa_rse_upward_daily_surcharge_revenue_alloc_amount
    description: A coordinator's part of the daily upward allocation of the ISO's area.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BABAARSEUpwardDailySurchargeRevenueAllocAmount
        frequency: daily
        unit: $
        section: 3.6.4.7
        rulings: [A7]
        requirements: [CC8088-2.1]
        formula: >-
          BADailyMeteredDemandRatio * CAISOBAARSEUpwardDailySurchargeRevenueAllocAmount at each
          BABAAMeteredDemandQuantity

  - name: edam_hourly_net_export_quantity
    description: Net exports of all EDAM areas for the hour, failing ones included.
    columns: [*trading_hour, *value]
    config:
      meta:
        determinant: EDAMHourlyNetExportQuantity
        frequency: hourly
        unit: MWh
        section: 3.6.6.4.2
        rulings: [A4]
        formula: SUM(BAAEDAMHourlyNetExportQuantity)
        market_wide: true

  - name: baa_edam_hourly_net_export_transfer_ratio
    description: An area's share of the hour's net exports.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAEDAMHourlyNetExportTransferRatio
        frequency: hourly
        unit: ratio
        section: 3.6.6.4.1
        rulings: [A4, G4]
        requirements: [CC8088-4.1]
        formula: BAAEDAMHourlyNetExportQuantity / EDAMHourlyNetExportQuantity

  - name: edam_rse_upward_hourly_pool_amount
    description: The upward surcharges of all areas for the hour.
    columns: [*trading_hour, *value]
    config:
      meta:
        determinant: EDAMRSEUpwardHourlyPoolAmount
        frequency: hourly
        unit: $
        section: 3.6.6.4
        rulings: [A4]
        requirements: [CC8088-3.0]
        formula: BAEDAMRSEUpwardHourlyFailureSurchargeAmount at each BAAEDAMRSEEntityCount
        market_wide: true
        named_by: tieout

  - name: ba_edam_rse_upward_hourly_surcharge_revenue_alloc_amount
    description: An area's share of the hour's upward pool by transfers, whether or not it passed.
    columns: [*business_associate, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAEDAMRSEUpwardHourlySurchargeRevenueAllocAmount
        frequency: hourly
        unit: $
        section: 3.6.6.4
        rulings: [A1, A4]
        requirements: [CC8088-4.1]
        formula: >-
          (-EDAMRSEUpwardHourlyPoolAmount * BAAEDAMHourlyNetExportTransferRatio) / BAAEDAMRSEEntityCount at each
          BAEDAMRSEHourlyUpPassFlag

  - name: baa_edam_rse_up_hourly_pass_flag
    description: "1 where the area passed upward in the hour, once per area."
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAEDAMRSEUpHourlyPassFlag
        frequency: hourly
        unit: flag
        section: 3.6.6.1
        rulings: [A1]
        formula: MAX(BAEDAMRSEHourlyUpPassFlag)
        named_by: tieout

  - name: edam_rse_upward_hourly_passing_area_count
    description: How many areas passed upward in the hour.
    columns: [*trading_hour, *value]
    config:
      meta:
        determinant: EDAMRSEUpwardHourlyPassingAreaCount
        frequency: hourly
        unit: count
        section: "3.1"
        rulings: [A6]
        formula: SUM(BAAEDAMRSEUpHourlyPassFlag)
        market_wide: true
        named_by: tieout

  - name: edam_rse_upward_hourly_passing_demand_quantity
    description: Metered demand of the areas that passed upward in the hour.
    columns: [*trading_hour, *value]
    config:
      meta:
        determinant: EDAMRSEUpwardHourlyPassingDemandQuantity
        frequency: hourly
        unit: MWh
        section: "3.1"
        rulings: [A6]
        formula: SUM(BAAEDAMRSEUpHourlyPassFlag * BAAEDAMHourlyMeteredDemandQuantity)
        market_wide: true
        named_by: tieout

  - name: edam_rse_upward_hourly_remainder_amount
    description: What the passing areas' transfer shares leave of the hour's upward pool.
    columns: [*trading_hour, *value]
    config:
      meta:
        determinant: EDAMRSEUpwardHourlyRemainderAmount
        frequency: hourly
        unit: $
        section: "3.1"
        rulings: [A6]
        requirements: [CC8088-3.1.4]
        formula: >-
          EDAMRSEUpwardHourlyPoolAmount + SUM(BAEDAMRSEHourlyUpPassFlag *
          BAEDAMRSEUpwardHourlySurchargeRevenueAllocAmount)
        market_wide: true
        named_by: tieout

  - name: baa_edam_rse_upward_hourly_remainder_ratio
    description: "An area's share of the hour's upward remainder: by demand, or equal if no passing area has any."
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAEDAMRSEUpwardHourlyRemainderRatio
        frequency: hourly
        unit: ratio
        section: "3.1"
        rulings: [A6]
        requirements: [CC8088-3.1.4]
        formula: >-
          IF BAAEDAMRSEUpHourlyPassFlag = 0 THEN 0 ELSE IF EDAMRSEUpwardHourlyPassingDemandQuantity = 0 THEN 1 /
          EDAMRSEUpwardHourlyPassingAreaCount ELSE BAAEDAMHourlyMeteredDemandQuantity /
          EDAMRSEUpwardHourlyPassingDemandQuantity
        named_by: tieout

  - name: edam_entity_rse_upward_hourly_surcharge_revenue_alloc_amount
    description: >-
      What an area receives of the upward pool for passing in the hour. Applies only when no area passed all day.
    columns: [*business_associate, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: EDAMEntityRSEUpwardHourlySurchargeRevenueAllocAmount
        frequency: hourly
        unit: $
        section: 3.6.6.1
        rulings: [A1, A6]
        requirements: [BRQ-19160, CC8088-4.0, CC8088-4.1]
        formula: >-
          IF EDAMBAARSEDailyUpPassFlag = 0 AND BAEDAMRSEHourlyUpPassFlag = 1 THEN
          BAEDAMRSEUpwardHourlySurchargeRevenueAllocAmount - (EDAMRSEUpwardHourlyRemainderAmount *
          BAAEDAMRSEUpwardHourlyRemainderRatio) / BAAEDAMRSEEntityCount ELSE 0

  - name: edam_baa_rse_upward_hourly_surcharge_revenue_alloc_amount
    description: The hourly upward allocation of an area other than the ISO's.
    columns: [*business_associate, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: EDAMBAARSEUpwardHourlySurchargeRevenueAllocAmount
        frequency: hourly
        unit: $
        section: 3.6.6.3
        requirements: [CC8088-2.2]
        formula: EDAMEntityRSEUpwardHourlySurchargeRevenueAllocAmount WHERE baa <> 'CISO'
        operand_filters:
          edam_entity_rse_upward_hourly_surcharge_revenue_alloc_amount: baa <> 'CISO'

  - name: caiso_baa_rse_upward_hourly_surcharge_revenue_alloc_amount
    description: The hourly upward allocation of the ISO's area, before it is shared out.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: CAISOBAARSEUpwardHourlySurchargeRevenueAllocAmount
        frequency: hourly
        unit: $
        section: 3.6.6.2
        formula: SUM(EDAMEntityRSEUpwardHourlySurchargeRevenueAllocAmount) WHERE baa = 'CISO'
        operand_filters:
          edam_entity_rse_upward_hourly_surcharge_revenue_alloc_amount: baa = 'CISO'
        market_wide: true

  - name: ba_baa_rse_upward_hourly_surcharge_revenue_alloc_amount
    description: A coordinator's part of the hourly upward allocation of the ISO's area.
    columns: [*business_associate, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BABAARSEUpwardHourlySurchargeRevenueAllocAmount
        frequency: hourly
        unit: $
        section: 3.6.6.6
        rulings: [A7]
        requirements: [CC8088-2.1]
        formula: >-
          BAMeteredDemandRatio * CAISOBAARSEUpwardHourlySurchargeRevenueAllocAmount at each BABAAMeteredDemandQuantity

  - name: edam_rse_upward_hourly_uncollected_amount
    description: The upward pool of an hour that no area passed, which is not to be collected.
    columns: [*trading_hour, *value]
    config:
      meta:
        determinant: EDAMRSEUpwardHourlyUncollectedAmount
        frequency: hourly
        unit: $
        section: "3.1"
        rulings: [A6]
        requirements: [CC8088-4.3]
        formula: IF EDAMRSEUpwardHourlyPassingAreaCount = 0 THEN EDAMRSEUpwardHourlyPoolAmount ELSE 0
        named_by: tieout

  - name: edam_entity_rse_upward_surcharge_revenue_alloc_amount
    description: The day's upward allocation to an EDAM entity.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: EDAMEntityRSEUpwardSurchargeRevenueAllocAmount
        frequency: daily
        unit: $
        section: 3.6.2.1
        rulings: [A8]
        formula: >-
          EDAMBAARSEUpwardDailySurchargeRevenueAllocAmount + EDAMBAARSEUpwardHourlySurchargeRevenueAllocAmount

  - name: ba_baa_rse_upward_surcharge_revenue_alloc_amount
    description: The day's upward allocation to a coordinator in the ISO's area.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BABAARSEUpwardSurchargeRevenueAllocAmount
        frequency: daily
        unit: $
        section: 3.6.3.1
        rulings: [A8]
        formula: BABAARSEUpwardDailySurchargeRevenueAllocAmount + BABAARSEUpwardHourlySurchargeRevenueAllocAmount

anchors:
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &apnode {name: apnode, description: "{{ doc('apnode') }}"}
  - &apnode_type {name: apnode_type, description: "{{ doc('apnode_type') }}"}
  - &pnode {name: pnode, description: "{{ doc('pnode') }}"}
  - &intertie {name: intertie, description: "{{ doc('intertie') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &trading_interval {name: trading_interval, description: "{{ doc('trading_interval') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}

models:
  - name: baa_res_settlement_interval_rtd_transfer_dev_from_quantity
    description: Tagged transfer out of the area less its five-minute dispatch, per node.
    columns:
      [*business_associate, *resource, *baa, *apnode, *apnode_type, *pnode, *intertie, *trading_hour, *trading_interval,
       *value]
    config:
      meta:
        determinant: BAAResSettlementIntervalRTDTransferDevFromQuantity
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        formula: SUM(BABAARTDEnergyTSRDeviationFromQuantity)

  - name: baa_resource_rtd_schedule_transfer_from_quantity
    description: Five-minute change of a transfer out of the area, per node.
    columns:
      [*business_associate, *resource, *baa, *apnode, *apnode_type, *pnode, *intertie, *trading_hour, *trading_interval,
       *value]
    config:
      meta:
        determinant: BAAResourceRTDScheduleTransferFromQuantity
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        formula: SUM(BABAARTDEnergyTSRScheduleFromQuantity)

  - name: baa_resource_settlement_interval_rtd_transfer_from_quantity
    description: Transfer out of the area beyond its fifteen-minute schedule.
    columns:
      [*business_associate, *resource, *baa, *apnode, *apnode_type, *pnode, *intertie, *trading_hour, *trading_interval,
       *value]
    config:
      meta:
        determinant: BAAResourceSettlementIntervalRTDTransferFromQuantity
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        requirements: [RTE-7.0, RTE-7.3]
        formula: BAAResSettlementIntervalRTDTransferDevFromQuantity + BAAResourceRTDScheduleTransferFromQuantity

  - name: baa_resource_settlement_interval_fmm_eim_transfer_from_quantity
    description: Fifteen-minute change of a transfer out of the area, per node.
    columns:
      [*business_associate, *resource, *baa, *apnode, *apnode_type, *pnode, *intertie, *trading_hour, *trading_interval,
       *value]
    config:
      meta:
        determinant: BAAResourceSettlementIntervalFMMEIMTransferFromQuantity
        other_spellings:
          - BAAResourceSettlementIntervalFMMTransferFromQuantity
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        requirements: [RTE-7.0, RTE-7.2]
        formula: SUM(BABAAFMMEnergyTSRDeviationFromQuantity)

  - name: baa_resource_settlement_interval_edam_day_ahead_transfer_from_quantity
    description: A twelfth of the day-ahead transfer out of the area.
    columns:
      [*business_associate, *resource, *baa, *apnode, *apnode_type, *pnode, *intertie, *trading_hour, *trading_interval,
       *value]
    config:
      meta:
        determinant: BAAResourceSettlementIntervalEDAMDayAheadTransferFromQuantity
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        rulings: [R2]
        formula: BABAATransferSystemResourceDAEnergyTransferFromQty / 12

  - name: baa_resource_settlement_interval_eim_base_transfer_from_quantity
    description: A twelfth of the base transfer out of the area.
    columns:
      [*business_associate, *resource, *baa, *apnode, *apnode_type, *pnode, *intertie, *trading_hour, *trading_interval,
       *value]
    config:
      meta:
        determinant: BAAResourceSettlementIntervalEIMBaseTransferFromQuantity
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        rulings: [R2]
        formula: BABAATransferSystemResourceBaseScheduleEnergyTransferFromQty / 12

  - name: baa_5m_eim_transfer_rsrc_from_tagged_quantity
    description: Tagged flow out of the area, per node.
    columns:
      [*business_associate, *resource, *baa, *apnode, *apnode_type, *pnode, *intertie, *trading_hour, *trading_interval,
       *value]
    config:
      meta:
        determinant: BAA5MEIMTransferRSRCFromTaggedQuantity
        other_spellings:
          - BAA5MEIMTransferFromTaggedQuantity
        frequency: 5min
        unit: MW
        section: CAISO Formulas
        rulings: [R10]
        formula: SUM(BABAATransferSystemResourceRTDEnergyFromQty)

  - name: baa_hourly_eim_transfer_from_tagged_quantity
    description: The sum of the hour's twelve tagged flows out of the area, for a transfer that must be shaped.
    columns: [*business_associate, *resource, *baa, *apnode, *apnode_type, *pnode, *intertie, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyEIMTransferFromTaggedQuantity
        frequency: hourly
        unit: MW
        section: CAISO Formulas
        rulings: [R13]
        formula: BAA5MEIMTransferRSRCFromTaggedQuantity WHERE EIMTransferFlag = 1

  - name: baa_5m_eim_transfer_ddev_alloc_from_quantity
    description: The hour's tagged flow out of the area, spread in the shape of five-minute dispatch.
    columns:
      [*business_associate, *resource, *baa, *apnode, *apnode_type, *pnode, *intertie, *trading_hour, *trading_interval,
       *value]
    config:
      meta:
        determinant: BAA5MEIMTransferDDEVAllocFromQuantity
        frequency: 5min
        unit: MW
        section: CAISO Formulas
        requirements: [RTE-9.3, RTE-9.4]
        formula: BAAHourlyEIMTransferFromTaggedQuantity * BAA5MRTDETSRAllocationRatio

  - name: baa_5m_intertie_eim_transfer_from_tagged_quantity
    description: Tagged energy out of the area in the interval.
    columns:
      [*business_associate, *resource, *baa, *apnode, *apnode_type, *pnode, *intertie, *trading_hour, *trading_interval,
       *value]
    config:
      meta:
        determinant: BAA5MIntertieEIMTransferFromTaggedQuantity
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        rulings: [R13]
        requirements: [RTE-9.0, RTE-9.1]
        formula: >-
          IF EIMTransferFlag = 1 THEN BAA5MEIMTransferDDEVAllocFromQuantity / 12 ELSE
          BAA5MEIMTransferRSRCFromTaggedQuantity / 12

  - name: baa_res_settlement_interval_rtd_transfer_dev_to_quantity
    description: Tagged transfer into the area less its five-minute dispatch, per node.
    columns:
      [*business_associate, *resource, *baa, *apnode, *apnode_type, *pnode, *intertie, *trading_hour, *trading_interval,
       *value]
    config:
      meta:
        determinant: BAAResSettlementIntervalRTDTransferDevToQuantity
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        formula: SUM(BABAARTDEnergyTSRDeviationToQuantity)

  - name: baa_resource_rtd_schedule_transfer_to_quantity
    description: Five-minute change of a transfer into the area, per node.
    columns:
      [*business_associate, *resource, *baa, *apnode, *apnode_type, *pnode, *intertie, *trading_hour, *trading_interval,
       *value]
    config:
      meta:
        determinant: BAAResourceRTDScheduleTransferToQuantity
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        formula: SUM(BABAARTDEnergyTSRScheduleToQuantity)

  - name: baa_resource_settlement_interval_rtd_transfer_to_quantity
    description: Transfer into the area beyond its fifteen-minute schedule.
    columns:
      [*business_associate, *resource, *baa, *apnode, *apnode_type, *pnode, *intertie, *trading_hour, *trading_interval,
       *value]
    config:
      meta:
        determinant: BAAResourceSettlementIntervalRTDTransferToQuantity
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        requirements: [RTE-7.0, RTE-7.3]
        formula: BAAResSettlementIntervalRTDTransferDevToQuantity + BAAResourceRTDScheduleTransferToQuantity

  - name: baa_resource_settlement_interval_fmm_eim_transfer_to_quantity
    description: Fifteen-minute change of a transfer into the area, per node.
    columns:
      [*business_associate, *resource, *baa, *apnode, *apnode_type, *pnode, *intertie, *trading_hour, *trading_interval,
       *value]
    config:
      meta:
        determinant: BAAResourceSettlementIntervalFMMEIMTransferToQuantity
        other_spellings:
          - BAAResourceSettlementIntervalFMMTransferToQuantity
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        requirements: [RTE-7.0, RTE-7.2]
        formula: SUM(BABAAFMMEnergyTSRDeviationToQuantity)

  - name: baa_resource_settlement_interval_edam_day_ahead_transfer_to_quantity
    description: A twelfth of the day-ahead transfer into the area.
    columns:
      [*business_associate, *resource, *baa, *apnode, *apnode_type, *pnode, *intertie, *trading_hour, *trading_interval,
       *value]
    config:
      meta:
        determinant: BAAResourceSettlementIntervalEDAMDayAheadTransferToQuantity
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        rulings: [R2]
        formula: BABAATransferSystemResourceDAEnergyTransferToQty / 12

  - name: baa_resource_settlement_interval_eim_base_transfer_to_quantity
    description: A twelfth of the base transfer into the area.
    columns:
      [*business_associate, *resource, *baa, *apnode, *apnode_type, *pnode, *intertie, *trading_hour, *trading_interval,
       *value]
    config:
      meta:
        determinant: BAAResourceSettlementIntervalEIMBaseTransferToQuantity
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        rulings: [R2]
        formula: BABAATransferSystemResourceBaseScheduleEnergyTransferToQty / 12

  - name: baa_5m_eim_transfer_rsrc_to_tagged_quantity
    description: Tagged flow into the area, per node.
    columns:
      [*business_associate, *resource, *baa, *apnode, *apnode_type, *pnode, *intertie, *trading_hour, *trading_interval,
       *value]
    config:
      meta:
        determinant: BAA5MEIMTransferRSRCToTaggedQuantity
        frequency: 5min
        unit: MW
        section: CAISO Formulas
        rulings: [R10]
        formula: SUM(BABAATransferSystemResourceRTDEnergyToQty)

  - name: baa_hourly_eim_transfer_to_tagged_quantity
    description: The sum of the hour's twelve tagged flows into the area, for a transfer that must be shaped.
    columns: [*business_associate, *resource, *baa, *apnode, *apnode_type, *pnode, *intertie, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyEIMTransferToTaggedQuantity
        frequency: hourly
        unit: MW
        section: CAISO Formulas
        rulings: [R13]
        formula: BAA5MEIMTransferRSRCToTaggedQuantity WHERE EIMTransferFlag = 1

  - name: baa_5m_eim_transfer_ddev_alloc_to_quantity
    description: The hour's tagged flow into the area, spread in the shape of five-minute dispatch.
    columns:
      [*business_associate, *resource, *baa, *apnode, *apnode_type, *pnode, *intertie, *trading_hour, *trading_interval,
       *value]
    config:
      meta:
        determinant: BAA5MEIMTransferDDEVAllocToQuantity
        frequency: 5min
        unit: MW
        section: CAISO Formulas
        requirements: [RTE-9.3, RTE-9.4]
        formula: BAAHourlyEIMTransferToTaggedQuantity * BAA5MRTDETSRAllocationRatio

  - name: baa_5m_intertie_eim_transfer_to_tagged_quantity
    description: Tagged energy into the area in the interval.
    columns:
      [*business_associate, *resource, *baa, *apnode, *apnode_type, *pnode, *intertie, *trading_hour, *trading_interval,
       *value]
    config:
      meta:
        determinant: BAA5MIntertieEIMTransferToTaggedQuantity
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        rulings: [R13]
        requirements: [RTE-9.0, RTE-9.1]
        formula: >-
          IF EIMTransferFlag = 1 THEN BAA5MEIMTransferDDEVAllocToQuantity / 12 ELSE
          BAA5MEIMTransferRSRCToTaggedQuantity / 12

  - name: baa_hourly_rtd_schedule_transfer_resource_quantity
    description: >-
      A transfer resource's five-minute dispatch over the hour. Its rows give the shaping factor all twelve
      intervals.
    columns: [*resource, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyRTDScheduleTransferResourceQuantity
        frequency: hourly
        unit: MWh
        section: CAISO Formulas
        rulings: [R14]
        formula: BABAATransferSystemResourceRTDScheduleFromQty + BABAATransferSystemResourceRTDScheduleToQty
        named_by: tieout

  - name: baa_5m_rtd_eim_transfer_resource_quantity
    description: The weight of an interval in shaping a transfer's hourly tag.
    columns: [*resource, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAA5MRTDEIMTransferResourceQuantity
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        rulings: [R14]
        formula: >-
          IF BABAATransferSystemResourceRTDScheduleFromQty + BABAATransferSystemResourceRTDScheduleToQty = 0 AND
          ABS(BAAHourlyEIMTransferFromTaggedQuantity + BAAHourlyEIMTransferToTaggedQuantity) < 1 THEN 0.0001 ELSE
          BABAATransferSystemResourceRTDScheduleFromQty + BABAATransferSystemResourceRTDScheduleToQty at each
          BAAHourlyRTDScheduleTransferResourceQuantity

  - name: baa_hourly_rtd_total_eim_transfer_resource_quantity
    description: The sum of the hour's shaping weights.
    columns: [*resource, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyRTDTotalEIMTransferResourceQuantity
        frequency: hourly
        unit: MWh
        section: CAISO Formulas
        formula: SUM(BAA5MRTDEIMTransferResourceQuantity)

  - name: baa_5m_rtd_etsr_allocation_ratio
    description: An interval's share of the hour's dispatch of a transfer.
    columns: [*resource, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAA5MRTDETSRAllocationRatio
        frequency: 5min
        unit: ratio
        section: CAISO Formulas
        rulings: [G4]
        requirements: [RTE-9.5]
        formula: BAA5MRTDEIMTransferResourceQuantity / BAAHourlyRTDTotalEIMTransferResourceQuantity

  - name: baa_settlement_interval_etsr_total_transfer_quantity
    description: >-
      Net transfer in beyond base and day-ahead schedules, for a resource that does not settle at its node.
    columns: [*business_associate, *resource, *baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAASettlementIntervalETSRTotalTransferQuantity
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        rulings: [R13, K7]
        requirements: [RTE-7.1, RTE-7.4]
        formula: >-
          IF ResourceETSRElectSettlementFlag = 1 THEN 0 ELSE (BAA5MIntertieEIMTransferToTaggedQuantity -
          BAAResourceSettlementIntervalEIMBaseTransferToQuantity -
          BAAResourceSettlementIntervalEDAMDayAheadTransferToQuantity) -
          (BAA5MIntertieEIMTransferFromTaggedQuantity - BAAResourceSettlementIntervalEIMBaseTransferFromQuantity -
          BAAResourceSettlementIntervalEDAMDayAheadTransferFromQuantity)

  - name: baa_settlement_interval_total_transfer_quantity
    description: An area's net real-time transfer in.
    columns: [*baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAASettlementIntervalTotalTransferQuantity
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        formula: SUM(BAASettlementIntervalETSRTotalTransferQuantity)
        market_wide: true

  - name: baa_total_eim_transfer_in_quantity
    description: An area's net transfer, if it flows in.
    columns: [*baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAATotalEIMTransferInQuantity
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        formula: MAX(BAASettlementIntervalTotalTransferQuantity, 0)

  - name: total_eim_transfer_in_quantity
    description: The net transfers of all importing areas.
    columns: [*trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: TotalEIMTransferInQuantity
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        formula: SUM(MAX(BAASettlementIntervalTotalTransferQuantity, 0))
        market_wide: true

  - name: baa_eim_transfer_in_percentage
    description: An area's share of all transfers in, from 0 to 1.
    columns: [*baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAAEIMTransferInPercentage
        frequency: 5min
        unit: ratio
        section: CAISO Formulas
        rulings: [G4]
        requirements: [RTE-6.0]
        formula: BAATotalEIMTransferInQuantity / TotalEIMTransferInQuantity

  - name: baa_total_eim_transfer_out_quantity
    description: An area's net transfer, if it flows out, as a positive number.
    columns: [*baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAATotalEIMTransferOutQuantity
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        formula: "-MIN(BAASettlementIntervalTotalTransferQuantity, 0)"

  - name: baa_total_gross_md_quantity
    description: An area's measured demand, as a positive number.
    columns: [*baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAATotalGrossMDQuantity
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        formula: SUM(ABS(BASettlementIntervalEIMAreaMeasuredDemand))
        market_wide: true

  - name: baa_eim_transfer_out_percentage
    description: Transfer out as a share of an area's demand and transfer out, from 0 to 1.
    columns: [*baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAAEIMTransferOutPercentage
        frequency: 5min
        unit: ratio
        section: CAISO Formulas
        rulings: [G4]
        requirements: [RTE-12]
        formula: BAATotalEIMTransferOutQuantity / (BAATotalGrossMDQuantity + BAATotalEIMTransferOutQuantity)

anchors:
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &area_group {name: area_group, description: "{{ doc('area_group') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &trading_interval {name: trading_interval, description: "{{ doc('trading_interval') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}

models:
  - name: baa_15m_aet_group_flag
    description: "1 for the pool, sub-pool or single area that counts as one area for assistance energy."
    columns: [*baa, *area_group, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAA15MAETGroupFlag
        frequency: 15min
        unit: flag
        section: "5.13"
        rulings: [E10]
        requirements: [BRQ-19270, BRQ-19272, BRQ-19274]
        formula: >-
          1 for the group IF BAAHourlyEDAMUpwardPoolFlag = 1 AND BAA15MWEIMRSEUpPassFlag = 1 THEN 'POOL' ELSE IF
          BAAHourlyEDAMUpwardPoolFlag = 1 AND BAAAETElectionFlag = 1 THEN 'AET' ELSE IF
          BAAHourlyEDAMUpwardPoolFlag = 1 THEN 'NON_AET' ELSE 'AREA ' || baa

  - name: group_15m_aet_assisted_quantity
    description: "The assistance that a failing group took: the lesser of its shortfall and its net transfer in."
    columns: [*area_group, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: Group15MAETAssistedQuantity
        frequency: 15min
        unit: MWh
        section: "5.13"
        rulings: [E10]
        requirements: [BRQ-19270]
        formula: >-
          MAX(0, MIN(SUM(IF BAA15MWEIMRSEUpPassFlag = 0 AND BAAAETElectionFlag = 1 THEN BAA15MAETGroupFlag *
          BAA15MWEIMRSEUpwardShortfallMW ELSE 0) / 4, SUM(IF BAA15MWEIMRSEUpPassFlag = 0 AND BAAAETElectionFlag = 1
          THEN BAA15MAETGroupFlag * BAA15MRealTimeNetTransferQuantity ELSE 0)))
        market_wide: true

  - name: group_15m_aet_provided_quantity
    description: A passing group's net transfer out.
    columns: [*area_group, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: Group15MAETProvidedQuantity
        frequency: 15min
        unit: MWh
        section: "5.13"
        rulings: [E10]
        requirements: [BRQ-19270, BRQ-19272]
        formula: MAX(0, -SUM(BAA15MAETGroupFlag * BAA15MWEIMRSEUpPassFlag * BAA15MRealTimeNetTransferQuantity))
        market_wide: true

  - name: market_15m_aet_provided_quantity
    description: The net transfers out of all passing groups.
    columns: [*trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: Market15MAETProvidedQuantity
        frequency: 15min
        unit: MWh
        section: "5.13"
        requirements: [BRQ-19272]
        formula: SUM(Group15MAETProvidedQuantity)
        market_wide: true

  - name: group_15m_aet_surcharge_amount
    description: A failing group's surcharge. None if no passing group exported.
    columns: [*area_group, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: Group15MAETSurchargeAmount
        frequency: 15min
        unit: $
        section: "5.13"
        rulings: [E10]
        requirements: [BRQ-19270]
        formula: >-
          IF Market15MAETProvidedQuantity > 0 THEN Group15MAETAssistedQuantity * Market15MAETSurchargePrice ELSE 0
        market_wide: true

  - name: market_15m_aet_surcharge_amount
    description: All assistance energy surcharges.
    columns: [*trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: Market15MAETSurchargeAmount
        frequency: 15min
        unit: $
        section: "5.13"
        requirements: [BRQ-19270]
        formula: SUM(Group15MAETSurchargeAmount)
        market_wide: true

  - name: group_15m_aet_revenue_amount
    description: A passing group's share of the surcharges.
    columns: [*area_group, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: Group15MAETRevenueAmount
        frequency: 15min
        unit: $
        section: "5.13"
        rulings: [E10]
        requirements: [BRQ-19270, BRQ-19272]
        formula: -Market15MAETSurchargeAmount * Group15MAETProvidedQuantity / Market15MAETProvidedQuantity
        market_wide: true

  - name: group_15m_aet_import_quantity
    description: The net transfers in of a group's importing areas.
    columns: [*area_group, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: Group15MAETImportQuantity
        frequency: 15min
        unit: MWh
        section: "5.13"
        rulings: [E10]
        requirements: [BRQ-19270]
        formula: SUM(BAA15MAETGroupFlag * MAX(0, BAA15MRealTimeNetTransferQuantity))
        market_wide: true

  - name: group_15m_aet_export_quantity
    description: The net transfers out of a group's exporting areas.
    columns: [*area_group, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: Group15MAETExportQuantity
        frequency: 15min
        unit: MWh
        section: "5.13"
        rulings: [E10]
        requirements: [BRQ-19272]
        formula: SUM(BAA15MAETGroupFlag * MAX(0, -BAA15MRealTimeNetTransferQuantity))
        market_wide: true

  - name: baa_hourly_aet_amount
    description: >-
      An area's part of its group's surcharge, by net transfer in, or of its revenue, by net transfer out.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyAETAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [E10]
        requirements: [BRQ-19270, BRQ-19272]
        formula: >-
          SUM(BAA15MAETGroupFlag * (Group15MAETSurchargeAmount * (MAX(0, BAA15MRealTimeNetTransferQuantity)) /
          Group15MAETImportQuantity + Group15MAETRevenueAmount * (MAX(0, -BAA15MRealTimeNetTransferQuantity)) /
          Group15MAETExportQuantity))
        market_wide: true

  - name: ba_daily_aet_amount
    description: A coordinator's share of its area's assistance energy surcharge or revenue.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailyAETAmount
        frequency: daily
        unit: $
        section: "5.13"
        rulings: [D1, E10]
        requirements: [BRQ-19270, BRQ-19272]
        formula: SUM(BAHourlyMeasuredDemandAllocationRatio * BAAHourlyAETAmount)
        charge_code: AET

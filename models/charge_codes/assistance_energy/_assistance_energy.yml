anchors:
  - &edam_requirements {guide: edam_requirements, version: "2023"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &area_group {name: area_group, description: "{{ doc('area_group') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &trading_interval {name: trading_interval, description: "{{ doc('trading_interval') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &Q_Y-interval
    [*baa, *area_group, *trading_hour, *trading_interval, *value]
  - &Y-interval
    [*area_group, *trading_hour, *trading_interval, *value]
  - &market-interval
    [*trading_hour, *trading_interval, *value]
  - &Q_-hourly
    [*baa, *trading_hour, *value]
  - &BQ_-daily
    [*business_associate, *baa, *value]

models:
  - name: baa_15m_aet_group_flag
    description: "1 for the pool, sub-pool or single area that counts as one area for assistance energy."
    columns: *Q_Y-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BAA15MAETGroupFlag
        subscript: Q' Y
        frequency: 15min
        unit: flag
        section: "5.13"
        named_by: tieout
        rulings: [E10]
        requirements: [BRQ-19270, BRQ-19272, BRQ-19274]
        role: calculated
        formula: >-
          1 for the group IF BAAHourlyEDAMUpwardPoolFlag = 1 AND BAA15MWEIMRSEUpPassFlag = 1 THEN 'POOL' ELSE IF
          BAAHourlyEDAMUpwardPoolFlag = 1 AND BAAAETElectionFlag = 1 THEN 'AET' ELSE IF
          BAAHourlyEDAMUpwardPoolFlag = 1 THEN 'NON_AET' ELSE 'AREA ' || baa
        family: assistance_energy

  - name: group_15m_aet_assisted_quantity
    description: "The assistance that a failing group took: the lesser of its shortfall and its net transfer in."
    columns: *Y-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: Group15MAETAssistedQuantity
        subscript: Y
        frequency: 15min
        unit: MWh
        section: "5.13"
        named_by: tieout
        rulings: [E10]
        requirements: [BRQ-19270]
        role: calculated
        formula: >-
          MAX(0, MIN((SUM(BAA15MWEIMRSEUpwardShortfallMW)) / 4, SUM(BAA15MRealTimeNetTransferQuantity))) WHERE
          BAA15MWEIMRSEUpPassFlag = 0 AND BAAAETElectionFlag = 1
        market_wide: true
        family: assistance_energy

  - name: group_15m_aet_provided_quantity
    description: A passing group's net transfer out.
    columns: *Y-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: Group15MAETProvidedQuantity
        subscript: Y
        frequency: 15min
        unit: MWh
        section: "5.13"
        named_by: tieout
        rulings: [E10]
        requirements: [BRQ-19270, BRQ-19272]
        role: calculated
        formula: MAX(0, -SUM(BAA15MRealTimeNetTransferQuantity)) WHERE BAA15MWEIMRSEUpPassFlag = 1
        market_wide: true
        family: assistance_energy

  - name: market_15m_aet_provided_quantity
    description: The net transfers out of all passing groups.
    columns: *market-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: Market15MAETProvidedQuantity
        subscript: ""
        frequency: 15min
        unit: MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19272]
        role: calculated
        formula: SUM(Group15MAETProvidedQuantity)
        market_wide: true
        family: assistance_energy

  - name: group_15m_aet_surcharge_amount
    description: A failing group's surcharge. None if no passing group exported.
    columns: *Y-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: Group15MAETSurchargeAmount
        subscript: Y
        frequency: 15min
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [E10]
        requirements: [BRQ-19270]
        role: calculated
        formula: >-
          IF Market15MAETProvidedQuantity > 0 THEN Group15MAETAssistedQuantity * Market15MAETSurchargePrice ELSE 0
        market_wide: true
        family: assistance_energy

  - name: market_15m_aet_surcharge_amount
    description: All assistance energy surcharges.
    columns: *market-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: Market15MAETSurchargeAmount
        subscript: ""
        frequency: 15min
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19270]
        role: calculated
        formula: SUM(Group15MAETSurchargeAmount)
        market_wide: true
        family: assistance_energy

  - name: group_15m_aet_revenue_amount
    description: A passing group's share of the surcharges.
    columns: *Y-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: Group15MAETRevenueAmount
        subscript: Y
        frequency: 15min
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [E10]
        requirements: [BRQ-19270, BRQ-19272]
        role: calculated
        formula: -Market15MAETSurchargeAmount * Group15MAETProvidedQuantity / Market15MAETProvidedQuantity
        market_wide: true
        family: assistance_energy

  - name: group_15m_aet_import_quantity
    description: The net transfers in of a group's importing areas.
    columns: *Y-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: Group15MAETImportQuantity
        subscript: Y
        frequency: 15min
        unit: MWh
        section: "5.13"
        named_by: tieout
        rulings: [E10]
        requirements: [BRQ-19270]
        role: calculated
        formula: SUM(BAA15MAETGroupFlag * MAX(0, BAA15MRealTimeNetTransferQuantity))
        market_wide: true
        family: assistance_energy

  - name: group_15m_aet_export_quantity
    description: The net transfers out of a group's exporting areas.
    columns: *Y-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: Group15MAETExportQuantity
        subscript: Y
        frequency: 15min
        unit: MWh
        section: "5.13"
        named_by: tieout
        rulings: [E10]
        requirements: [BRQ-19272]
        role: calculated
        formula: SUM(BAA15MAETGroupFlag * MAX(0, -BAA15MRealTimeNetTransferQuantity))
        market_wide: true
        family: assistance_energy

  - name: baa_hourly_aet_amount
    description: >-
      An area's part of its group's surcharge, by net transfer in, or of its revenue, by net transfer out.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyAETAmount
        subscript: Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [E10]
        requirements: [BRQ-19270, BRQ-19272]
        role: calculated
        formula: >-
          SUM(Group15MAETSurchargeAmount * (MAX(0, BAA15MRealTimeNetTransferQuantity)) / Group15MAETImportQuantity
          + Group15MAETRevenueAmount * (MAX(0, -BAA15MRealTimeNetTransferQuantity)) / Group15MAETExportQuantity)
        market_wide: true
        family: assistance_energy

  - name: ba_daily_aet_amount
    description: A coordinator's share of its area's assistance energy surcharge or revenue.
    columns: *BQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyAETAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D1, E10]
        requirements: [BRQ-19270, BRQ-19272]
        role: calculated
        formula: SUM(BAHourlyMeasuredDemandAllocationRatio * BAAHourlyAETAmount)
        charge_code: AET
        family: assistance_energy

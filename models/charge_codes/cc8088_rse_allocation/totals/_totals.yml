anchors:
  - &cc8088 {guide: cc8088, version: "5.0"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &Q_-daily
    [*baa, *value]
  - &Q_-hourly
    [*baa, *trading_hour, *value]
  - &B-hourly
    [*business_associate, *trading_hour, *value]
  - &B-daily
    [*business_associate, *value]
  - &BQ_-daily
    [*business_associate, *baa, *value]
  - &BQ_-hourly
    [*business_associate, *baa, *trading_hour, *value]

models:
  - name: baa_edam_rse_entity_count
    description: >-
      How many coordinators carry an EDAM area's pass flags and so share its amounts. Its rows are the EDAM areas.
    columns: *Q_-daily
    config:
      meta:
        <<: *cc8088
        determinant: BAAEDAMRSEEntityCount
        subscript: Q'
        frequency: daily
        unit: count
        section: "3.6"
        named_by: tieout
        rulings: [A1]
        role: calculated
        formula: COUNT(BAEDAMRSEUpDailyPassFlag)
        market_wide: true

  - name: caiso_metered_demand_quantity
    description: Metered demand of the ISO's area.
    columns: *Q_-hourly
    config:
      meta:
        <<: *cc8088
        determinant: CAISOMeteredDemandQuantity
        subscript: Q'
        frequency: hourly
        unit: MWh
        section: 3.6.4.9
        role: calculated
        formula: SUM(BABAAMeteredDemandQuantity) WHERE baa = 'CISO'
        operand_filters:
          ba_baa_metered_demand_quantity: baa = 'CISO'
        market_wide: true

  - name: ba_metered_demand_ratio
    description: A coordinator's share of the hour's demand in the ISO's area.
    columns: *B-hourly
    config:
      meta:
        <<: *cc8088
        determinant: BAMeteredDemandRatio
        subscript: B
        frequency: hourly
        unit: ratio
        section: 3.6.4.8
        rulings: [A7]
        requirements: [CC8088-2.1]
        role: calculated
        formula: BABAAMeteredDemandQuantity / CAISOMeteredDemandQuantity
        operand_filters:
          ba_baa_metered_demand_quantity: baa = 'CISO'

  - name: ba_daily_metered_demand_ratio
    description: A coordinator's share of the day's demand in the ISO's area.
    columns: *B-daily
    config:
      meta:
        <<: *cc8088
        determinant: BADailyMeteredDemandRatio
        subscript: B
        frequency: daily
        unit: ratio
        section: 3.6.4.7
        named_by: tieout
        rulings: [A7]
        requirements: [CC8088-2.1]
        role: calculated
        formula: BABAAMeteredDemandQuantity / CAISOMeteredDemandQuantity
        operand_filters:
          ba_baa_metered_demand_quantity: baa = 'CISO'

  - name: baa_edam_daily_metered_demand_quantity
    description: An EDAM area's metered demand of the day, as a positive number.
    columns: *Q_-daily
    config:
      meta:
        <<: *cc8088
        determinant: BAAEDAMDailyMeteredDemandQuantity
        subscript: Q'
        frequency: daily
        unit: MWh
        section: "3.1"
        named_by: tieout
        rulings: [A5]
        role: calculated
        formula: ABS(BABAAMeteredDemandQuantity) WHERE BAAEDAMRSEEntityCount > 0
        market_wide: true

  - name: baa_edam_hourly_metered_demand_quantity
    description: An EDAM area's metered demand of the hour, as a positive number.
    columns: *Q_-hourly
    config:
      meta:
        <<: *cc8088
        determinant: BAAEDAMHourlyMeteredDemandQuantity
        subscript: Q'
        frequency: hourly
        unit: MWh
        section: "3.1"
        named_by: tieout
        rulings: [A5]
        role: calculated
        formula: ABS(BABAAMeteredDemandQuantity) WHERE BAAEDAMRSEEntityCount > 0
        market_wide: true

  - name: edam_entity_rse_surcharge_revenue_alloc_amount
    description: The day's allocation to an EDAM entity, in both directions.
    columns: *BQ_-daily
    config:
      meta:
        <<: *cc8088
        determinant: EDAMEntityRSESurchargeRevenueAllocAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: 3.6.2
        requirements: [CC8088-2.2, CC8088-3.0, CC8088-5.0]
        role: calculated
        formula: >-
          EDAMEntityRSEUpwardSurchargeRevenueAllocAmount + EDAMEntityRSEDownwardSurchargeRevenueAllocAmount

  - name: ba_baa_rse_surcharge_revenue_alloc_amount
    description: The day's allocation to a coordinator in the ISO's area, in both directions.
    columns: *BQ_-daily
    config:
      meta:
        <<: *cc8088
        determinant: BABAARSESurchargeRevenueAllocAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: 3.6.3
        requirements: [CC8088-2.1, CC8088-3.0]
        role: calculated
        formula: BABAARSEUpwardSurchargeRevenueAllocAmount + BABAARSEDownwardSurchargeRevenueAllocAmount

  - name: ptb_ba_rse_surcharge_alloc_amount
    description: Pass-through bills of CC 8088 in the hour.
    columns: *BQ_-hourly
    config:
      meta:
        <<: *cc8088
        determinant: PTBBARSESurchargeAllocAmount
        subscript: B Q'
        frequency: hourly
        unit: $
        section: 3.6.8
        requirements: [CC8088-6.0]
        role: calculated
        formula: SUM(PTBBARSESurchargeAllocAmt)

  - name: ba_edam_rse_surcharge_alloc_amount
    description: The day's RSE surcharge allocation, with pass-through bills.
    columns: *BQ_-daily
    config:
      meta:
        <<: *cc8088
        determinant: BAEDAMRSESurchargeAllocAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: 3.6.1
        rulings: [A8]
        requirements: [CC8088-1.0, CC8088-6.0]
        charge_code: "8088"
        role: calculated
        formula: >-
          EDAMEntityRSESurchargeRevenueAllocAmount + BABAARSESurchargeRevenueAllocAmount +
          PTBBARSESurchargeAllocAmount

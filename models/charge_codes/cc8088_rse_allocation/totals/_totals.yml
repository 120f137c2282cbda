anchors:
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}

models:
  - name: baa_edam_rse_entity_count
    description: >-
      How many coordinators carry an EDAM area's pass flags and so share its amounts. Its rows are the EDAM areas.
    columns: [*baa, *value]
    config:
      meta:
        determinant: BAAEDAMRSEEntityCount
        frequency: daily
        unit: count
        section: "3.6"
        rulings: [A1]
        formula: COUNT(BAEDAMRSEUpDailyPassFlag)
        market_wide: true
        named_by: tieout

  - name: caiso_metered_demand_quantity
    description: Metered demand of the ISO's area.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: CAISOMeteredDemandQuantity
        frequency: hourly
        unit: MWh
        section: 3.6.4.9
        formula: SUM(BABAAMeteredDemandQuantity) WHERE baa = 'CISO'
        operand_filters:
          ba_baa_metered_demand_quantity: baa = 'CISO'
        market_wide: true

  - name: ba_metered_demand_ratio
    description: A coordinator's share of the hour's demand in the ISO's area.
    columns: [*business_associate, *trading_hour, *value]
    config:
      meta:
        determinant: BAMeteredDemandRatio
        frequency: hourly
        unit: ratio
        section: 3.6.4.8
        rulings: [A7]
        requirements: [CC8088-2.1]
        formula: BABAAMeteredDemandQuantity / CAISOMeteredDemandQuantity

  - name: ba_daily_metered_demand_ratio
    description: A coordinator's share of the day's demand in the ISO's area.
    columns: [*business_associate, *value]
    config:
      meta:
        determinant: BADailyMeteredDemandRatio
        frequency: daily
        unit: ratio
        section: 3.6.4.7
        rulings: [A7]
        requirements: [CC8088-2.1]
        formula: BABAAMeteredDemandQuantity / CAISOMeteredDemandQuantity
        named_by: tieout

  - name: baa_edam_daily_metered_demand_quantity
    description: An EDAM area's metered demand of the day, as a positive number.
    columns: [*baa, *value]
    config:
      meta:
        determinant: BAAEDAMDailyMeteredDemandQuantity
        frequency: daily
        unit: MWh
        section: "3.1"
        rulings: [A5]
        formula: ABS(BABAAMeteredDemandQuantity) WHERE BAAEDAMRSEEntityCount > 0
        market_wide: true
        named_by: tieout

  - name: baa_edam_hourly_metered_demand_quantity
    description: An EDAM area's metered demand of the hour, as a positive number.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAEDAMHourlyMeteredDemandQuantity
        frequency: hourly
        unit: MWh
        section: "3.1"
        rulings: [A5]
        formula: ABS(BABAAMeteredDemandQuantity) WHERE BAAEDAMRSEEntityCount > 0
        market_wide: true
        named_by: tieout

  - name: edam_entity_rse_surcharge_revenue_alloc_amount
    description: The day's allocation to an EDAM entity, in both directions.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: EDAMEntityRSESurchargeRevenueAllocAmount
        frequency: daily
        unit: $
        section: 3.6.2
        requirements: [CC8088-2.2, CC8088-3.0, CC8088-5.0]
        formula: >-
          EDAMEntityRSEUpwardSurchargeRevenueAllocAmount + EDAMEntityRSEDownwardSurchargeRevenueAllocAmount

  - name: ba_baa_rse_surcharge_revenue_alloc_amount
    description: The day's allocation to a coordinator in the ISO's area, in both directions.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BABAARSESurchargeRevenueAllocAmount
        frequency: daily
        unit: $
        section: 3.6.3
        requirements: [CC8088-2.1, CC8088-3.0]
        formula: BABAARSEUpwardSurchargeRevenueAllocAmount + BABAARSEDownwardSurchargeRevenueAllocAmount

  - name: ptb_ba_rse_surcharge_alloc_amount
    description: Pass-through bills of CC 8088 in the hour.
    columns: [*business_associate, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: PTBBARSESurchargeAllocAmount
        frequency: hourly
        unit: $
        section: 3.6.8
        requirements: [CC8088-6.0]
        formula: SUM(PTBBARSESurchargeAllocAmt)

  - name: ba_edam_rse_surcharge_alloc_amount
    description: The day's RSE surcharge allocation, with pass-through bills.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BAEDAMRSESurchargeAllocAmount
        frequency: daily
        unit: $
        section: 3.6.1
        rulings: [A8]
        requirements: [CC8088-1.0, CC8088-6.0]
        charge_code: "8088"
        formula: >-
          EDAMEntityRSESurchargeRevenueAllocAmount + BABAARSESurchargeRevenueAllocAmount +
          PTBBARSESurchargeAllocAmount

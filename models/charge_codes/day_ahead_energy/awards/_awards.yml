anchors:
  - &edam_requirements {guide: edam_requirements, version: "2023"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &pnode {name: pnode, description: "{{ doc('pnode') }}"}
  - &ghg_area {name: ghg_area, description: "{{ doc('ghg_area') }}"}
  - &BrtQ_-hourly
    [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
  - &BrtQ_p-hourly
    [*business_associate, *resource, *resource_type, *baa, *pnode, *trading_hour, *value]
  - &BQ_-daily
    [*business_associate, *baa, *value]
  - &BQ_p-hourly
    [*business_associate, *baa, *pnode, *trading_hour, *value]
  - &BrtQ_G-hourly
    [*business_associate, *resource, *resource_type, *baa, *ghg_area, *trading_hour, *value]

models:
  - name: ba_hourly_resource_day_ahead_quantity
    description: >-
      A resource's day-ahead energy of the hour, without the intervals that are exempt from wholesale charges.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceDayAheadQuantity
        subscript: B r t Q'
        frequency: hourly
        unit: MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19060]
        rulings: [D24]
        role: calculated
        formula: SUM((1 - ResourceWholesaleExemptionFlag) * SettlementIntervalDayAheadEnergy)
        family: day_ahead_energy

  - name: ba_hourly_resource_nodal_day_ahead_quantity
    description: A resource's day-ahead energy, at the node that prices it.
    columns: *BrtQ_p-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceNodalDayAheadQuantity
        subscript: B r t Q' p
        frequency: hourly
        unit: MWh
        section: "5.13"
        named_by: tieout
        rulings: [D2]
        requirements: [BRQ-19060]
        role: calculated
        formula: BAHourlyResourceDayAheadQuantity at the node of BAResourcePricingNodeFlag
        operand_filters:
          ba_resource_pricing_node_flag: value = 1
        family: day_ahead_energy

  - name: ba_hourly_resource_day_ahead_energy_amount
    description: "A resource's day-ahead energy at its price: supply is paid, demand is charged."
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceDayAheadEnergyAmount
        subscript: B r t Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D2]
        requirements: [BRQ-19060, BRQ-19175]
        role: calculated
        formula: SUM(-BAHourlyResourceNodalDayAheadQuantity * BAHourlyResourceDayAheadAppliedLMP)
        family: day_ahead_energy

  - name: ba_daily_day_ahead_energy_amount
    description: A coordinator's day-ahead energy.
    columns: *BQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyDayAheadEnergyAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19060]
        role: calculated
        formula: SUM(BAHourlyResourceDayAheadEnergyAmount)
        charge_code: "6011"
        family: day_ahead_energy

  - name: ba_hourly_nodal_virtual_award_amount
    description: A virtual award at the day-ahead price.
    columns: *BQ_p-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyNodalVirtualAwardAmount
        subscript: B Q' p
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19060]
        role: calculated
        formula: -BAHourlyNodalVirtualAwardMW * HourlyNodalDayAheadLMP
        family: day_ahead_energy

  - name: ba_daily_virtual_award_amount
    description: A coordinator's virtual awards at day-ahead prices.
    columns: *BQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyVirtualAwardAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19060]
        role: calculated
        formula: SUM(BAHourlyNodalVirtualAwardAmount)
        charge_code: "6013"
        family: day_ahead_energy

  - name: ba_hourly_resource_day_ahead_ghg_amount
    description: The payment for energy attributed to a GHG regulation area.
    columns: *BrtQ_G-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceDayAheadGHGAmount
        subscript: B r t Q' G
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19070]
        role: calculated
        formula: -BAHourlyResourceDayAheadGHGAttributionMW * GHGAreaHourlyDayAheadAppliedPrice
        family: day_ahead_energy

  - name: ba_daily_day_ahead_ghg_amount
    description: A coordinator's day-ahead GHG payments.
    columns: *BQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyDayAheadGHGAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19070]
        role: calculated
        formula: SUM(BAHourlyResourceDayAheadGHGAmount)
        charge_code: DA_GHG
        family: day_ahead_energy

  - name: ba_hourly_resource_day_ahead_applied_lmp
    description: >-
      The day-ahead price at which a resource settles: its own where that is loaded, or else its node's.
    columns: [*business_associate, *resource, *resource_type, *baa, *pnode, *trading_hour, *value]
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceDayAheadAppliedLMP
        subscript: B r t Q' p
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        role: calculated
        rulings: [D21]
        requirements: [BRQ-19010, BRQ-19060]
        formula: >-
          BAHourlyResourceDayAheadLMP where it has a row, else HourlyNodalDayAheadLMP at the BAResourcePricingNodeFlag
        operand_filters:
          ba_resource_pricing_node_flag: value = 1
        loaded_as: HourlyNodalDayAheadLMP
        family: day_ahead_energy

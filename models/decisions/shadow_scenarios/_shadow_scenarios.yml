anchors:
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &service {name: service, description: "{{ doc('service') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}

models:
  - name: ba_edam_rse_shadow_upward_deficiency_mw
    description: The shadow upward deficiency, on the coordinator that answers for the area.
    columns: [*business_associate, *baa, *service, *trading_hour, *value]
    config:
      meta:
        determinant: BAEDAMRSEShadowUpwardDeficiencyMW
        frequency: hourly
        unit: MW
        section: "5.6"
        rulings: [C1]
        requirements: [BRQ-12180]
        formula: BAAEntitySCFlag * BAAHourlyShadowRSEUpwardDeficiencyMW
        family: shadow_sufficiency

  - name: ba_edam_rse_shadow_downward_deficiency_mw
    description: The shadow downward deficiency, on the coordinator that answers for the area.
    columns: [*business_associate, *baa, *service, *trading_hour, *value]
    config:
      meta:
        determinant: BAEDAMRSEShadowDownwardDeficiencyMW
        frequency: hourly
        unit: MW
        section: "5.6"
        rulings: [C1]
        requirements: [BRQ-12180]
        formula: BAAEntitySCFlag * BAAHourlyShadowRSEDownwardDeficiencyMW
        family: shadow_sufficiency

  - name: ba_edam_rse_shadow_iru_requirement_mw
    description: The calculated requirement of imbalance reserve up, on the coordinator that answers for the area.
    columns: [*business_associate, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAEDAMRSEShadowIRURequirementMW
        frequency: hourly
        unit: MW
        section: "5.6"
        rulings: [C1]
        requirements: [BRQ-12180]
        formula: BAAEntitySCFlag * BAAHourlyRSENetRequirementMW at each BAAShadowRSESolvedFlag
        operand_filters:
          baa_hourly_rse_net_requirement_mw: service = 'IRU'
        family: shadow_sufficiency

  - name: baa_hourly_shadow_upward_pool_flag
    description: The calculated upward pool, in a scenario that settles on it.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyShadowUpwardPoolFlag
        frequency: hourly
        unit: flag
        section: "5.7"
        rulings: [C1]
        requirements: [BRQ-13096]
        formula: BAAHourlyCalculatedUpwardPoolFlag
        family: shadow_pools

  - name: baa_hourly_shadow_downward_pool_flag
    description: The calculated downward pool, in a scenario that settles on it.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyShadowDownwardPoolFlag
        frequency: hourly
        unit: flag
        section: "5.7"
        rulings: [C1]
        requirements: [BRQ-13096]
        formula: BAAHourlyDayAheadDownwardPoolFlag
        family: shadow_pools

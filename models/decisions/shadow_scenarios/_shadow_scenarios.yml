anchors:
  - &edam_requirements {guide: edam_requirements, version: "2023", named_by: tieout}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &service {name: service, description: "{{ doc('service') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &BQ_K-hourly
    [*business_associate, *baa, *service, *trading_hour, *value]
  - &BQ_-hourly
    [*business_associate, *baa, *trading_hour, *value]
  - &Q_-hourly
    [*baa, *trading_hour, *value]

models:
  - name: ba_edam_rse_shadow_upward_deficiency_mw
    description: The shadow upward deficiency, on the coordinator that answers for the area.
    columns: *BQ_K-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAEDAMRSEShadowUpwardDeficiencyMW
        subscript: B Q' K
        frequency: hourly
        unit: MW
        section: "5.6"
        rulings: [C1]
        requirements: [BRQ-12180]
        role: calculated
        formula: BAAEntitySCFlag * BAAHourlyShadowRSEUpwardDeficiencyMW
        family: shadow_sufficiency

  - name: ba_edam_rse_shadow_downward_deficiency_mw
    description: The shadow downward deficiency, on the coordinator that answers for the area.
    columns: *BQ_K-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAEDAMRSEShadowDownwardDeficiencyMW
        subscript: B Q' K
        frequency: hourly
        unit: MW
        section: "5.6"
        rulings: [C1]
        requirements: [BRQ-12180]
        role: calculated
        formula: BAAEntitySCFlag * BAAHourlyShadowRSEDownwardDeficiencyMW
        family: shadow_sufficiency

  - name: ba_edam_rse_shadow_iru_requirement_mw
    description: The calculated requirement of imbalance reserve up, on the coordinator that answers for the area.
    columns: *BQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAEDAMRSEShadowIRURequirementMW
        subscript: B Q'
        frequency: hourly
        unit: MW
        section: "5.6"
        rulings: [C1]
        requirements: [BRQ-12180]
        role: calculated
        formula: BAAEntitySCFlag * BAAHourlyRSENetRequirementMW
        operand_filters:
          baa_hourly_rse_net_requirement_mw: service = 'IRU'
        family: shadow_sufficiency

  - name: baa_hourly_shadow_upward_pool_flag
    description: The calculated upward pool, in a scenario that settles on it.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyShadowUpwardPoolFlag
        subscript: Q'
        frequency: hourly
        unit: flag
        section: "5.7"
        rulings: [C1]
        requirements: [BRQ-13096]
        role: calculated
        formula: BAAHourlyCalculatedUpwardPoolFlag
        family: shadow_pools

  - name: baa_hourly_shadow_downward_pool_flag
    description: The calculated downward pool, in a scenario that settles on it.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyShadowDownwardPoolFlag
        subscript: Q'
        frequency: hourly
        unit: flag
        section: "5.7"
        rulings: [C1]
        requirements: [BRQ-13096]
        role: calculated
        formula: BAAHourlyDayAheadDownwardPoolFlag
        family: shadow_pools

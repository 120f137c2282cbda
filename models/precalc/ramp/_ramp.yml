anchors:
  - &edam_requirements {guide: edam_requirements, version: "2023"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &trading_interval {name: trading_interval, description: "{{ doc('trading_interval') }}"}
  - &BrtQ_-hourly
    [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
  - &BrtQ_-15min
    [*business_associate, *resource, *resource_type, *baa, *trading_hour, *trading_interval, *value]
  - &BrtQ_-5min
    [*business_associate, *resource, *resource_type, *baa, *trading_hour, *trading_interval, *value]

models:
  - name: ba_hourly_resource_iru_applied_ramp_capable_mw
    description: >-
      The part of an award of imbalance reserve up that can ramp within five minutes, as loaded or else from the
      ramp rate.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceIRUAppliedRampCapableMW
        subscript: B r t Q'
        frequency: hourly
        unit: MW
        section: "5.13"
        named_by: tieout
        rulings: [D33]
        requirements: [BRQ-18540]
        role: calculated
        formula: >-
          BAHourlyResourceIRURampCapableMW WHERE it is loaded, else MIN(BAHourlyResIRUScheduleQuantity, 5 *
          ResourceRampUpRateMW) WHERE that rate is loaded
        loaded_as: BAHourlyResourceIRURampCapableMW
        family: allocation

  - name: ba_15m_resource_fmm_fru_nodal_price
    description: The fifteen-minute price of flexible ramp up at a resource's node, where that is loaded.
    columns: *BrtQ_-15min
    config:
      meta:
        <<: *edam_requirements
        determinant: BA15MResourceFMMFRUNodalPrice
        subscript: B r t Q'
        frequency: 15min
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        rulings: [E24]
        requirements: [BRQ-19390]
        role: calculated
        formula: Nodal15MFMMFRUPrice at the node in BAResourcePricingNodeFlag
        operand_filters:
          ba_resource_pricing_node_flag: value = 1
        family: allocation

  - name: ba_5m_resource_rtd_fru_nodal_price
    description: The five-minute price of flexible ramp up at a resource's node, where that is loaded.
    columns: *BrtQ_-5min
    config:
      meta:
        <<: *edam_requirements
        determinant: BA5MResourceRTDFRUNodalPrice
        subscript: B r t Q'
        frequency: 5min
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        rulings: [E24]
        requirements: [BRQ-19390]
        role: calculated
        formula: Nodal5MRTDFRUPrice at the node in BAResourcePricingNodeFlag
        operand_filters:
          ba_resource_pricing_node_flag: value = 1
        family: allocation

  - name: ba_hourly_resource_ird_applied_ramp_capable_mw
    description: >-
      The part of an award of imbalance reserve down that can ramp within five minutes, as loaded or else from the
      ramp rate.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceIRDAppliedRampCapableMW
        subscript: B r t Q'
        frequency: hourly
        unit: MW
        section: "5.13"
        named_by: tieout
        rulings: [D33]
        requirements: [BRQ-18540]
        role: calculated
        formula: >-
          BAHourlyResourceIRDRampCapableMW WHERE it is loaded, else MIN(BAHourlyResIRDScheduleQuantity, 5 *
          ResourceRampDownRateMW) WHERE that rate is loaded
        loaded_as: BAHourlyResourceIRDRampCapableMW
        family: allocation

  - name: ba_15m_resource_fmm_frd_nodal_price
    description: The fifteen-minute price of flexible ramp down at a resource's node, where that is loaded.
    columns: *BrtQ_-15min
    config:
      meta:
        <<: *edam_requirements
        determinant: BA15MResourceFMMFRDNodalPrice
        subscript: B r t Q'
        frequency: 15min
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        rulings: [E24]
        requirements: [BRQ-19410]
        role: calculated
        formula: Nodal15MFMMFRDPrice at the node in BAResourcePricingNodeFlag
        operand_filters:
          ba_resource_pricing_node_flag: value = 1
        family: allocation

  - name: ba_5m_resource_rtd_frd_nodal_price
    description: The five-minute price of flexible ramp down at a resource's node, where that is loaded.
    columns: *BrtQ_-5min
    config:
      meta:
        <<: *edam_requirements
        determinant: BA5MResourceRTDFRDNodalPrice
        subscript: B r t Q'
        frequency: 5min
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        rulings: [E24]
        requirements: [BRQ-19410]
        role: calculated
        formula: Nodal5MRTDFRDPrice at the node in BAResourcePricingNodeFlag
        operand_filters:
          ba_resource_pricing_node_flag: value = 1
        family: allocation

anchors:
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &trading_interval {name: trading_interval, description: "{{ doc('trading_interval') }}"}

models:
  - name: ba_hourly_resource_iru_applied_ramp_capable_mw
    description: >-
      The part of an award of imbalance reserve up that can ramp within five minutes, as loaded or else from the
      ramp rate.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceIRUAppliedRampCapableMW
        frequency: hourly
        unit: MW
        section: "5.13"
        rulings: [D33]
        requirements: [BRQ-18540]
        formula: >-
          BAHourlyResourceIRURampCapableMW where it has a row, else MIN(BAHourlyResIRUScheduleQuantity, 5 *
          ResourceRampUpRateMW) WHERE that rate is loaded
        loaded_as: BAHourlyResourceIRURampCapableMW

  - name: ba_15m_resource_fmm_fru_nodal_price
    description: The fifteen-minute price of flexible ramp up at a resource's node, where that is loaded.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BA15MResourceFMMFRUNodalPrice
        frequency: 15min
        unit: $/MWh
        section: "5.13"
        rulings: [E24]
        requirements: [BRQ-19390]
        formula: Nodal15MFMMFRUPrice at the node in BAResourcePricingNodeFlag
        operand_filters:
          ba_resource_pricing_node_flag: value = 1

  - name: ba_5m_resource_rtd_fru_nodal_price
    description: The five-minute price of flexible ramp up at a resource's node, where that is loaded.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BA5MResourceRTDFRUNodalPrice
        frequency: 5min
        unit: $/MWh
        section: "5.13"
        rulings: [E24]
        requirements: [BRQ-19390]
        formula: Nodal5MRTDFRUPrice at the node in BAResourcePricingNodeFlag
        operand_filters:
          ba_resource_pricing_node_flag: value = 1

  - name: ba_hourly_resource_ird_applied_ramp_capable_mw
    description: >-
      The part of an award of imbalance reserve down that can ramp within five minutes, as loaded or else from the
      ramp rate.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceIRDAppliedRampCapableMW
        frequency: hourly
        unit: MW
        section: "5.13"
        rulings: [D33]
        requirements: [BRQ-18540]
        formula: >-
          BAHourlyResourceIRDRampCapableMW where it has a row, else MIN(BAHourlyResIRDScheduleQuantity, 5 *
          ResourceRampDownRateMW) WHERE that rate is loaded
        loaded_as: BAHourlyResourceIRDRampCapableMW

  - name: ba_15m_resource_fmm_frd_nodal_price
    description: The fifteen-minute price of flexible ramp down at a resource's node, where that is loaded.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BA15MResourceFMMFRDNodalPrice
        frequency: 15min
        unit: $/MWh
        section: "5.13"
        rulings: [E24]
        requirements: [BRQ-19410]
        formula: Nodal15MFMMFRDPrice at the node in BAResourcePricingNodeFlag
        operand_filters:
          ba_resource_pricing_node_flag: value = 1

  - name: ba_5m_resource_rtd_frd_nodal_price
    description: The five-minute price of flexible ramp down at a resource's node, where that is loaded.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BA5MResourceRTDFRDNodalPrice
        frequency: 5min
        unit: $/MWh
        section: "5.13"
        rulings: [E24]
        requirements: [BRQ-19410]
        formula: Nodal5MRTDFRDPrice at the node in BAResourcePricingNodeFlag
        operand_filters:
          ba_resource_pricing_node_flag: value = 1

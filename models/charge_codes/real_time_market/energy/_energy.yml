anchors:
  - &edam_requirements {guide: edam_requirements, version: "2023"}
  - &pnode {name: pnode, description: "{{ doc('pnode') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &trading_interval {name: trading_interval, description: "{{ doc('trading_interval') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &p-interval
    [*pnode, *trading_hour, *trading_interval, *value]
  - &BrtQ_p-interval
    [*business_associate, *resource, *resource_type, *baa, *pnode, *trading_hour, *trading_interval, *value]
  - &BrtQ_-interval
    [*business_associate, *resource, *resource_type, *baa, *trading_hour, *trading_interval, *value]
  - &BQ_-daily
    [*business_associate, *baa, *value]

models:
  - name: nodal_15m_fmm_mcc_price
    description: The whole congestion component of a node's fifteen-minute price.
    columns: *p-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: Nodal15MFMMMCCPrice
        subscript: p
        frequency: 15min
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19280]
        rulings: [O2]
        role: calculated
        formula: IF EXISTS(BAANodal15MFMMMCCPrice) THEN SUM(BAANodal15MFMMMCCPrice) ELSE Nodal15MFMMTotalMCCPrice
        family: real_time_market

  - name: nodal_5m_rtd_mcc_price
    description: The whole congestion component of a node's five-minute price.
    columns: *p-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: Nodal5MRTDMCCPrice
        subscript: p
        frequency: 5min
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19280]
        rulings: [O2]
        role: calculated
        formula: IF EXISTS(BAANodal5MRTDMCCPrice) THEN SUM(BAANodal5MRTDMCCPrice) ELSE Nodal5MRTDTotalMCCPrice
        family: real_time_market

  - name: ba_5m_resource_settled_fmm_iie_quantity
    description: >-
      A resource's instructed energy of the fifteen-minute market at the node that prices it. None in an interval
      that is exempt.
    columns: *BrtQ_p-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BA5MResourceSettledFMMIIEQuantity
        subscript: B r t Q' p
        frequency: 5min
        unit: MWh
        section: "5.13"
        named_by: tieout
        rulings: [E2, E3]
        requirements: [BRQ-19210, BRQ-19220, RTE-10.0]
        role: calculated
        formula: >-
          IF ResourceWholesaleExemptionFlag = 1 THEN 0 ELSE BAResourceTotalFMMIIEQuantity WHERE
          EXISTS(BAResourcePricingNodeFlag)
        operand_filters:
          ba_resource_pricing_node_flag: value = 1
        family: real_time_market

  - name: ba_5m_resource_fmm_iie_amount
    description: A resource's instructed energy of the fifteen-minute market at its price.
    columns: *BrtQ_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BA5MResourceFMMIIEAmount
        subscript: B r t Q'
        frequency: 5min
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [E2]
        requirements: [BRQ-19220]
        role: calculated
        formula: SUM(-BA5MResourceSettledFMMIIEQuantity * Nodal15MFMMLMP)
        family: real_time_market

  - name: ba_5m_resource_settled_rtd_iie_quantity
    description: >-
      A resource's instructed energy of five-minute dispatch at the node that prices it. None in an interval that
      is exempt.
    columns: *BrtQ_p-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BA5MResourceSettledRTDIIEQuantity
        subscript: B r t Q' p
        frequency: 5min
        unit: MWh
        section: "5.13"
        named_by: tieout
        rulings: [E2, E3]
        requirements: [BRQ-19210, BRQ-19220, RTE-10.0]
        role: calculated
        formula: >-
          IF ResourceWholesaleExemptionFlag = 1 THEN 0 ELSE BAResourceTotalRTDIIEQuantity WHERE
          EXISTS(BAResourcePricingNodeFlag)
        operand_filters:
          ba_resource_pricing_node_flag: value = 1
        family: real_time_market

  - name: ba_5m_resource_rtd_iie_amount
    description: A resource's instructed energy of five-minute dispatch at its price.
    columns: *BrtQ_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BA5MResourceRTDIIEAmount
        subscript: B r t Q'
        frequency: 5min
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [E2]
        requirements: [BRQ-19220]
        role: calculated
        formula: SUM(-BA5MResourceSettledRTDIIEQuantity * Nodal5MRTDLMP)
        family: real_time_market

  - name: ba_5m_resource_settled_uie_quantity
    description: A resource's uninstructed energy at the node that prices it. None in an interval that is exempt.
    columns: *BrtQ_p-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BA5MResourceSettledUIEQuantity
        subscript: B r t Q' p
        frequency: 5min
        unit: MWh
        section: "5.13"
        named_by: tieout
        rulings: [E2, E3]
        requirements: [BRQ-19210, BRQ-19220, RTE-10.0]
        role: calculated
        formula: >-
          IF ResourceWholesaleExemptionFlag = 1 THEN 0 ELSE SettlementIntervalRealTimeUIE WHERE
          EXISTS(BAResourcePricingNodeFlag)
        operand_filters:
          ba_resource_pricing_node_flag: value = 1
        family: real_time_market

  - name: ba_5m_resource_uie_amount
    description: A resource's uninstructed energy at its price.
    columns: *BrtQ_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BA5MResourceUIEAmount
        subscript: B r t Q'
        frequency: 5min
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [E2, E13]
        requirements: [BRQ-19220]
        role: calculated
        formula: >-
          SUM(-(BA5MResourceSettledUIEQuantity - BA5MResourceHourlyPricedUIEQuantity) * Nodal5MRTDLMP -
          BA5MResourceHourlyPricedUIEQuantity * HourlyNodalRealTimeAppliedLMP)
        family: real_time_market

  - name: ba_daily_fmm_iie_amount
    description: A coordinator's instructed energy of the fifteen-minute market in the ISO's area.
    columns: *BQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyFMMIIEAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19220]
        role: calculated
        formula: BA5MResourceFMMIIEAmount + BA5MTSRFMMAmount + BAHourlyResourceHASPReversalAmount
        operand_filters:
          ba_5m_resource_fmm_iie_amount: baa = 'CISO'
          ba_5m_tsr_fmm_amount: baa = 'CISO'
          ba_hourly_resource_hasp_reversal_amount: baa = 'CISO'
        charge_code: "6460"
        family: real_time_market

  - name: ba_daily_eim_fmm_iie_amount
    description: A coordinator's instructed energy of the fifteen-minute market in other areas.
    columns: *BQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyEIMFMMIIEAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19220]
        role: calculated
        formula: BA5MResourceFMMIIEAmount + BA5MTSRFMMAmount + BAHourlyResourceHASPReversalAmount
        operand_filters:
          ba_5m_resource_fmm_iie_amount: baa <> 'CISO'
          ba_5m_tsr_fmm_amount: baa <> 'CISO'
          ba_hourly_resource_hasp_reversal_amount: baa <> 'CISO'
        charge_code: "64600"
        family: real_time_market

  - name: ba_daily_rtd_iie_amount
    description: A coordinator's instructed energy of five-minute dispatch in the ISO's area.
    columns: *BQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyRTDIIEAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19220]
        role: calculated
        formula: BA5MResourceRTDIIEAmount + BA5MTSRRTDAmount
        operand_filters:
          ba_5m_resource_rtd_iie_amount: baa = 'CISO'
          ba_5m_tsr_rtd_amount: baa = 'CISO'
        charge_code: "6470"
        family: real_time_market

  - name: ba_daily_eim_rtd_iie_amount
    description: A coordinator's instructed energy of five-minute dispatch in other areas.
    columns: *BQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyEIMRTDIIEAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19220]
        role: calculated
        formula: BA5MResourceRTDIIEAmount + BA5MTSRRTDAmount
        operand_filters:
          ba_5m_resource_rtd_iie_amount: baa <> 'CISO'
          ba_5m_tsr_rtd_amount: baa <> 'CISO'
        charge_code: "64700"
        family: real_time_market

  - name: ba_daily_uie_amount
    description: A coordinator's uninstructed energy in the ISO's area.
    columns: *BQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyUIEAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19220]
        role: calculated
        formula: BA5MResourceUIEAmount
        operand_filters:
          ba_5m_resource_uie_amount: baa = 'CISO'
        charge_code: "6475"
        family: real_time_market

  - name: ba_daily_eim_uie_amount
    description: A coordinator's uninstructed energy in other areas.
    columns: *BQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyEIMUIEAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19220]
        role: calculated
        formula: BA5MResourceUIEAmount
        operand_filters:
          ba_5m_resource_uie_amount: baa <> 'CISO'
        charge_code: "64750"
        family: real_time_market

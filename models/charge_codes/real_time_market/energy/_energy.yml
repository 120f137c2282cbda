anchors:
  - &pnode {name: pnode, description: "{{ doc('pnode') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &trading_interval {name: trading_interval, description: "{{ doc('trading_interval') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}

models:
  - name: nodal_15m_fmm_mcc_price
    description: The whole congestion component of a node's fifteen-minute price.
    columns: [*pnode, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: Nodal15MFMMMCCPrice
        frequency: 15min
        unit: $/MWh
        section: "5.13"
        requirements: [BRQ-19280]
        rulings: [O2]
        formula: IF EXISTS(BAANodal15MFMMMCCPrice) THEN SUM(BAANodal15MFMMMCCPrice) ELSE Nodal15MFMMTotalMCCPrice

  - name: nodal_5m_rtd_mcc_price
    description: The whole congestion component of a node's five-minute price.
    columns: [*pnode, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: Nodal5MRTDMCCPrice
        frequency: 5min
        unit: $/MWh
        section: "5.13"
        requirements: [BRQ-19280]
        rulings: [O2]
        formula: IF EXISTS(BAANodal5MRTDMCCPrice) THEN SUM(BAANodal5MRTDMCCPrice) ELSE Nodal5MRTDTotalMCCPrice

  - name: ba_5m_resource_settled_fmm_iie_quantity
    description: >-
      A resource's instructed energy of the fifteen-minute market at the node that prices it. None in an interval
      that is exempt.
    columns: [*business_associate, *resource, *resource_type, *baa, *pnode, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BA5MResourceSettledFMMIIEQuantity
        frequency: 5min
        unit: MWh
        section: "5.13"
        rulings: [E2, E3]
        requirements: [BRQ-19210, BRQ-19220, RTE-10.0]
        formula: >-
          IF ResourceWholesaleExemptionFlag = 1 THEN 0 ELSE BAResourceTotalFMMIIEQuantity WHERE
          EXISTS(BAResourcePricingNodeFlag)

  - name: ba_5m_resource_fmm_iie_amount
    description: A resource's instructed energy of the fifteen-minute market at its price.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BA5MResourceFMMIIEAmount
        frequency: 5min
        unit: $
        section: "5.13"
        rulings: [E2]
        requirements: [BRQ-19220]
        formula: SUM(-BA5MResourceSettledFMMIIEQuantity * Nodal15MFMMLMP)

  - name: ba_5m_resource_settled_rtd_iie_quantity
    description: >-
      A resource's instructed energy of five-minute dispatch at the node that prices it. None in an interval that
      is exempt.
    columns: [*business_associate, *resource, *resource_type, *baa, *pnode, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BA5MResourceSettledRTDIIEQuantity
        frequency: 5min
        unit: MWh
        section: "5.13"
        rulings: [E2, E3]
        requirements: [BRQ-19210, BRQ-19220, RTE-10.0]
        formula: >-
          IF ResourceWholesaleExemptionFlag = 1 THEN 0 ELSE BAResourceTotalRTDIIEQuantity WHERE
          EXISTS(BAResourcePricingNodeFlag)

  - name: ba_5m_resource_rtd_iie_amount
    description: A resource's instructed energy of five-minute dispatch at its price.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BA5MResourceRTDIIEAmount
        frequency: 5min
        unit: $
        section: "5.13"
        rulings: [E2]
        requirements: [BRQ-19220]
        formula: SUM(-BA5MResourceSettledRTDIIEQuantity * Nodal5MRTDLMP)

  - name: ba_5m_resource_settled_uie_quantity
    description: A resource's uninstructed energy at the node that prices it. None in an interval that is exempt.
    columns: [*business_associate, *resource, *resource_type, *baa, *pnode, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BA5MResourceSettledUIEQuantity
        frequency: 5min
        unit: MWh
        section: "5.13"
        rulings: [E2, E3]
        requirements: [BRQ-19210, BRQ-19220, RTE-10.0]
        formula: >-
          IF ResourceWholesaleExemptionFlag = 1 THEN 0 ELSE SettlementIntervalRealTimeUIE WHERE
          EXISTS(BAResourcePricingNodeFlag)

  - name: ba_5m_resource_uie_amount
    description: A resource's uninstructed energy at its price.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BA5MResourceUIEAmount
        frequency: 5min
        unit: $
        section: "5.13"
        rulings: [E2, E13]
        requirements: [BRQ-19220]
        formula: >-
          SUM(-(BA5MResourceSettledUIEQuantity - BA5MResourceHourlyPricedUIEQuantity) * Nodal5MRTDLMP -
          BA5MResourceHourlyPricedUIEQuantity * HourlyNodalRealTimeAppliedLMP)

  - name: ba_daily_fmm_iie_amount
    description: A coordinator's instructed energy of the fifteen-minute market in the ISO's area.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailyFMMIIEAmount
        frequency: daily
        unit: $
        section: "5.13"
        requirements: [BRQ-19220]
        formula: BA5MResourceFMMIIEAmount + BA5MTSRFMMAmount + BAHourlyResourceHASPReversalAmount
        charge_code: "6460"

  - name: ba_daily_eim_fmm_iie_amount
    description: A coordinator's instructed energy of the fifteen-minute market in other areas.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailyEIMFMMIIEAmount
        frequency: daily
        unit: $
        section: "5.13"
        requirements: [BRQ-19220]
        formula: BA5MResourceFMMIIEAmount + BA5MTSRFMMAmount + BAHourlyResourceHASPReversalAmount
        charge_code: "64600"

  - name: ba_daily_rtd_iie_amount
    description: A coordinator's instructed energy of five-minute dispatch in the ISO's area.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailyRTDIIEAmount
        frequency: daily
        unit: $
        section: "5.13"
        requirements: [BRQ-19220]
        formula: BA5MResourceRTDIIEAmount + BA5MTSRRTDAmount
        charge_code: "6470"

  - name: ba_daily_eim_rtd_iie_amount
    description: A coordinator's instructed energy of five-minute dispatch in other areas.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailyEIMRTDIIEAmount
        frequency: daily
        unit: $
        section: "5.13"
        requirements: [BRQ-19220]
        formula: BA5MResourceRTDIIEAmount + BA5MTSRRTDAmount
        charge_code: "64700"

  - name: ba_daily_uie_amount
    description: A coordinator's uninstructed energy in the ISO's area.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailyUIEAmount
        frequency: daily
        unit: $
        section: "5.13"
        requirements: [BRQ-19220]
        formula: BA5MResourceUIEAmount
        charge_code: "6475"

  - name: ba_daily_eim_uie_amount
    description: A coordinator's uninstructed energy in other areas.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailyEIMUIEAmount
        frequency: daily
        unit: $
        section: "5.13"
        requirements: [BRQ-19220]
        formula: BA5MResourceUIEAmount
        charge_code: "64750"

anchors:
  - &edam_requirements {guide: edam_requirements, version: "2023", named_by: tieout}
  - &service {name: service, description: "{{ doc('service') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &pnode {name: pnode, description: "{{ doc('pnode') }}"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &bid_segment {name: bid_segment, description: "{{ doc('bid_segment') }}"}
  - &trading_interval {name: trading_interval, description: "{{ doc('trading_interval') }}"}
  - &K-hourly
    [*service, *trading_hour, *value]
  - &Q_K-hourly
    [*baa, *service, *trading_hour, *value]
  - &Q_pK-hourly
    [*baa, *pnode, *service, *trading_hour, *value]
  - &BrtQ_K-hourly
    [*business_associate, *resource, *resource_type, *baa, *service, *trading_hour, *value]
  - &BrtQ_Kb-hourly
    [*business_associate, *resource, *resource_type, *baa, *service, *bid_segment, *trading_hour, *value]
  - &market-interval
    [*trading_hour, *trading_interval, *value]
  - &Q_-interval
    [*baa, *trading_hour, *trading_interval, *value]
  - &Q_p-interval
    [*baa, *pnode, *trading_hour, *trading_interval, *value]
  - &BrtQ_-interval
    [*business_associate, *resource, *resource_type, *baa, *trading_hour, *trading_interval, *value]
  - &BrtQ_b-interval
    [*business_associate, *resource, *resource_type, *baa, *bid_segment, *trading_hour, *trading_interval, *value]

models:
  - name: iso_hourly_mpm_marginal_price
    description: The marginal cost of the ISO's own area in the day-ahead mitigation run.
    columns: *K-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: ISOHourlyMPMMarginalPrice
        subscript: K
        frequency: hourly
        unit: $/MWh
        section: "5.7"
        requirements: [BRQ-13060a, BRQ-13060d, BRQ-14014]
        role: calculated
        formula: BAAHourlyMPMMarginalPrice
        operand_filters:
          baa_hourly_mpm_marginal_price: baa = 'CISO'
        family: mitigation

  - name: baa_hourly_mpm_differential_price
    description: >-
      By how much an area's marginal cost is above the ISO's in the day-ahead mitigation run. Above 0, its balance is
      tested.
    columns: *Q_K-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyMPMDifferentialPrice
        subscript: Q' K
        frequency: hourly
        unit: $/MWh
        section: "5.7"
        requirements: [BRQ-13060a, BRQ-13060d, BRQ-14014]
        role: calculated
        formula: BAAHourlyMPMMarginalPrice - ISOHourlyMPMMarginalPrice WHERE EXISTS(ISOHourlyMPMMarginalPrice) = 1
        family: mitigation

  - name: baa_hourly_mpm_uncompetitive_flag
    description: 1 where an area's balance is tested in the day-ahead mitigation run, and is uncompetitive.
    columns: *Q_K-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyMPMUncompetitiveFlag
        subscript: Q' K
        frequency: hourly
        unit: flag
        section: "5.7"
        rulings: [C13]
        requirements: [BRQ-13060b, BRQ-13060d, BRQ-14014]
        role: calculated
        formula: >-
          IF BAAHourlyMPMDifferentialPrice > 0 AND EXISTS(BAAHourlyMPMRSIRatio) = 1 AND BAAHourlyMPMRSIRatio < 1 THEN
          1 ELSE 0
        family: mitigation

  - name: baa_nodal_hourly_mpm_competitive_price
    description: >-
      A node's price in the day-ahead mitigation run, less what uncompetitive constraints and an uncompetitive balance
      add.
    columns: *Q_pK-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAANodalHourlyMPMCompetitivePrice
        subscript: Q' p K
        frequency: hourly
        unit: $/MWh
        section: "5.7"
        rulings: [C13]
        requirements: [BRQ-13060c, BRQ-13060d, BRQ-14014, BRQ-13060, BRQ-17100]
        role: calculated
        formula: >-
          BAANodalHourlyMPMPrice - BAANodalHourlyMPMUncompetitiveMCCPrice - BAAHourlyMPMUncompetitiveFlag *
          BAAHourlyMPMDifferentialPrice
        family: mitigation

  - name: ba_resource_hourly_mpm_competitive_price
    description: The competitive price at a resource that the day-ahead mitigation run mitigates. Others have no row.
    columns: *BrtQ_K-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAResourceHourlyMPMCompetitivePrice
        subscript: B r t Q' K
        frequency: hourly
        unit: $/MWh
        section: "5.7"
        rulings: [C13]
        requirements: [BRQ-13060c, BRQ-13060d, BRQ-14014, BRQ-13060]
        role: calculated
        formula: >-
          BAANodalHourlyMPMCompetitivePrice at each BAResourcePricingNodeFlag WHERE BAANodalHourlyMPMPrice -
          BAANodalHourlyMPMCompetitivePrice > MitigationThresholdPrice AND ResourceMitigationExemptFlag = 0
        family: mitigation

  - name: ba_resource_hourly_mpm_mitigated_bid_price
    description: >-
      A bid after the day-ahead mitigation run: at most the higher of its default bid and the competitive price.
    columns: *BrtQ_Kb-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAResourceHourlyMPMMitigatedBidPrice
        subscript: B r t Q' K b
        frequency: hourly
        unit: $/MWh
        section: "5.7"
        rulings: [C13]
        requirements: [BRQ-13060c, BRQ-13060d, BRQ-14014, BRQ-13060]
        role: calculated
        formula: >-
          IF service = 'ENERGY' THEN MIN(BAHourlyResourceSubmittedBidPrice, MAX(BAResourceHourlyMPMCompetitivePrice,
          BAResourceDayAheadDEBPrice)) ELSE MIN(BAHourlyResourceSubmittedBidPrice,
          MAX(BAResourceHourlyMPMCompetitivePrice, DefaultAvailabilityBidPrice)) WHERE
          EXISTS(BAResourceHourlyMPMCompetitivePrice) = 1 AND (EXISTS(BAResourceDayAheadDEBPrice) = 1 OR service <>
          'ENERGY')
        family: mitigation

  - name: ba_resource_hourly_mpm_bid_cut_price
    description: The day-ahead mitigation run lowers the bid by this much.
    columns: *BrtQ_Kb-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAResourceHourlyMPMBidCutPrice
        subscript: B r t Q' K b
        frequency: hourly
        unit: $/MWh
        section: "5.7"
        requirements: [BRQ-13060c, BRQ-13060d, BRQ-14014, BRQ-13060]
        role: calculated
        finding: notice
        formula: >-
          BAHourlyResourceSubmittedBidPrice - BAResourceHourlyMPMMitigatedBidPrice WHERE
          BAHourlyResourceSubmittedBidPrice > BAResourceHourlyMPMMitigatedBidPrice
        family: mitigation

  - name: baa_hourly_mpm_missing_input_flag
    description: >-
      The area's balance is taken as competitive in the day-ahead mitigation run, for want of its marginal cost, the
      ISO's or its residual supplier index.
    columns: *Q_K-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyMPMMissingInputFlag
        subscript: Q' K
        frequency: hourly
        unit: flag
        section: "5.7"
        requirements: [BRQ-13060b, BRQ-13060d, BRQ-14014]
        role: calculated
        finding: gap
        formula: >-
          1 WHERE baa <> 'CISO' AND (EXISTS(BAAHourlyMPMDifferentialPrice) = 0 OR (BAAHourlyMPMDifferentialPrice > 0
          AND EXISTS(BAAHourlyMPMRSIRatio) = 0))
        family: mitigation

  - name: ba_resource_hourly_mpm_priced_flag
    description: 1 where a resource's node has a price in the day-ahead mitigation run.
    columns: *BrtQ_K-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAResourceHourlyMPMPricedFlag
        subscript: B r t Q' K
        frequency: hourly
        unit: flag
        section: "5.7"
        requirements: [BRQ-13060c, BRQ-13060d, BRQ-14014, BRQ-13060]
        role: calculated
        formula: BAResourcePricingNodeFlag WHERE EXISTS(BAANodalHourlyMPMPrice)
        family: mitigation

  - name: ba_resource_hourly_mpm_missing_input_flag
    description: >-
      The bid may be mitigated in the day-ahead mitigation run, but its default energy bid, its pricing node or that
      node's price is not loaded.
    columns: *BrtQ_Kb-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAResourceHourlyMPMMissingInputFlag
        subscript: B r t Q' K b
        frequency: hourly
        unit: flag
        section: "5.7"
        requirements: [BRQ-13060c, BRQ-13060d, BRQ-14014, BRQ-13060]
        role: calculated
        finding: gap
        formula: >-
          1 WHERE (EXISTS(BAResourceHourlyMPMCompetitivePrice) = 1 AND EXISTS(BAResourceHourlyMPMMitigatedBidPrice) =
          0) OR (BAAHourlyMPMUncompetitiveFlag = 1 AND BAResourceHourlyMPMPricedFlag = 0)
        operand_filters:
          ba_hourly_resource_submitted_bid_price: resource_type in ('GEN', 'ITIE')
        family: mitigation

  - name: iso_15m_fmm_mpm_marginal_price
    description: The marginal cost of the ISO's own area in the fifteen-minute mitigation run.
    columns: *market-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: ISO15MFMMMPMMarginalPrice
        subscript: ""
        frequency: 15min
        unit: $/MWh
        section: "5.10"
        requirements: [BRQ-16112a]
        role: calculated
        formula: BAA15MFMMMPMMarginalPrice
        operand_filters:
          baa_15m_fmm_mpm_marginal_price: baa = 'CISO'
        family: mitigation

  - name: baa_15m_fmm_mpm_differential_price
    description: >-
      By how much an area's marginal cost is above the ISO's in the fifteen-minute mitigation run. Above 0, its
      balance is tested.
    columns: *Q_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BAA15MFMMMPMDifferentialPrice
        subscript: Q'
        frequency: 15min
        unit: $/MWh
        section: "5.10"
        requirements: [BRQ-16112a]
        role: calculated
        formula: BAA15MFMMMPMMarginalPrice - ISO15MFMMMPMMarginalPrice WHERE EXISTS(ISO15MFMMMPMMarginalPrice) = 1
        family: mitigation

  - name: baa_15m_fmm_mpm_uncompetitive_flag
    description: 1 where an area's balance is tested in the fifteen-minute mitigation run, and is uncompetitive.
    columns: *Q_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BAA15MFMMMPMUncompetitiveFlag
        subscript: Q'
        frequency: 15min
        unit: flag
        section: "5.10"
        rulings: [C13]
        requirements: [BRQ-16112b]
        role: calculated
        formula: >-
          IF BAA15MFMMMPMDifferentialPrice > 0 AND EXISTS(BAA15MFMMMPMRSIRatio) = 1 AND BAA15MFMMMPMRSIRatio < 1 THEN
          1 ELSE 0
        family: mitigation

  - name: baa_nodal_15m_fmm_mpm_competitive_price
    description: >-
      A node's price in the fifteen-minute mitigation run, less what uncompetitive constraints and an uncompetitive
      balance add.
    columns: *Q_p-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BAANodal15MFMMMPMCompetitivePrice
        subscript: Q' p
        frequency: 15min
        unit: $/MWh
        section: "5.10"
        rulings: [C13]
        requirements: [BRQ-16112c]
        role: calculated
        formula: >-
          BAANodal15MFMMMPMPrice - BAANodal15MFMMMPMUncompetitiveMCCPrice - BAA15MFMMMPMUncompetitiveFlag *
          BAA15MFMMMPMDifferentialPrice
        family: mitigation

  - name: ba_resource_15m_fmm_mpm_competitive_price
    description: >-
      The competitive price at a resource that the fifteen-minute mitigation run mitigates. Others have no row.
    columns: *BrtQ_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BAResource15MFMMMPMCompetitivePrice
        subscript: B r t Q'
        frequency: 15min
        unit: $/MWh
        section: "5.10"
        rulings: [C13]
        requirements: [BRQ-16112c]
        role: calculated
        formula: >-
          BAANodal15MFMMMPMCompetitivePrice at each BAResourcePricingNodeFlag WHERE BAANodal15MFMMMPMPrice -
          BAANodal15MFMMMPMCompetitivePrice > MitigationThresholdPrice AND ResourceMitigationExemptFlag = 0
        family: mitigation

  - name: ba_resource_15m_fmm_mpm_mitigated_bid_price
    description: >-
      A bid after the fifteen-minute mitigation run: at most the higher of its default energy bid and the competitive
      price.
    columns: *BrtQ_b-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BAResource15MFMMMPMMitigatedBidPrice
        subscript: B r t Q' b
        frequency: 15min
        unit: $/MWh
        section: "5.10"
        rulings: [C13]
        requirements: [BRQ-16112c]
        role: calculated
        formula: >-
          MIN(BAHourlyResourceSubmittedRealTimeBidPrice, MAX(BAResource15MFMMMPMCompetitivePrice,
          BAResourceRealTimeDEBPrice)) WHERE EXISTS(BAResource15MFMMMPMCompetitivePrice) = 1 AND
          EXISTS(BAResourceRealTimeDEBPrice) = 1
        family: mitigation

  - name: ba_resource_15m_fmm_mpm_bid_cut_price
    description: The fifteen-minute mitigation run lowers the bid by this much.
    columns: *BrtQ_b-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BAResource15MFMMMPMBidCutPrice
        subscript: B r t Q' b
        frequency: 15min
        unit: $/MWh
        section: "5.10"
        requirements: [BRQ-16112c]
        role: calculated
        finding: notice
        formula: >-
          BAHourlyResourceSubmittedRealTimeBidPrice - BAResource15MFMMMPMMitigatedBidPrice WHERE
          BAHourlyResourceSubmittedRealTimeBidPrice > BAResource15MFMMMPMMitigatedBidPrice
        family: mitigation

  - name: baa_15m_fmm_mpm_missing_input_flag
    description: >-
      The area's balance is taken as competitive in the fifteen-minute mitigation run, for want of its marginal cost,
      the ISO's or its residual supplier index.
    columns: *Q_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BAA15MFMMMPMMissingInputFlag
        subscript: Q'
        frequency: 15min
        unit: flag
        section: "5.10"
        requirements: [BRQ-16112b]
        role: calculated
        finding: gap
        formula: >-
          1 WHERE baa <> 'CISO' AND (EXISTS(BAA15MFMMMPMDifferentialPrice) = 0 OR (BAA15MFMMMPMDifferentialPrice > 0
          AND EXISTS(BAA15MFMMMPMRSIRatio) = 0))
        family: mitigation

  - name: ba_resource_15m_fmm_mpm_priced_flag
    description: 1 where a resource's node has a price in the fifteen-minute mitigation run.
    columns: *BrtQ_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BAResource15MFMMMPMPricedFlag
        subscript: B r t Q'
        frequency: 15min
        unit: flag
        section: "5.10"
        requirements: [BRQ-16112c]
        role: calculated
        formula: BAResourcePricingNodeFlag WHERE EXISTS(BAANodal15MFMMMPMPrice)
        family: mitigation

  - name: ba_resource_15m_fmm_mpm_missing_input_flag
    description: >-
      The bid may be mitigated in the fifteen-minute mitigation run, but its default energy bid, its pricing node or
      that node's price is not loaded.
    columns: *BrtQ_b-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BAResource15MFMMMPMMissingInputFlag
        subscript: B r t Q' b
        frequency: 15min
        unit: flag
        section: "5.10"
        requirements: [BRQ-16112c]
        role: calculated
        finding: gap
        formula: >-
          1 WHERE (EXISTS(BAResource15MFMMMPMCompetitivePrice) = 1 AND EXISTS(BAResource15MFMMMPMMitigatedBidPrice) =
          0) OR (BAA15MFMMMPMUncompetitiveFlag = 1 AND BAResource15MFMMMPMPricedFlag = 0)
        operand_filters:
          ba_hourly_resource_submitted_real_time_bid_price: resource_type in ('GEN', 'ITIE')
        family: mitigation

  - name: iso_5m_rtd_mpm_marginal_price
    description: The marginal cost of the ISO's own area in the five-minute mitigation run.
    columns: *market-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: ISO5MRTDMPMMarginalPrice
        subscript: ""
        frequency: 5min
        unit: $/MWh
        section: "5.10"
        requirements: [BRQ-16112d]
        role: calculated
        formula: BAA5MRTDMPMMarginalPrice
        operand_filters:
          baa_5m_rtd_mpm_marginal_price: baa = 'CISO'
        family: mitigation

  - name: baa_5m_rtd_mpm_differential_price
    description: >-
      By how much an area's marginal cost is above the ISO's in the five-minute mitigation run. Above 0, its balance
      is tested.
    columns: *Q_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BAA5MRTDMPMDifferentialPrice
        subscript: Q'
        frequency: 5min
        unit: $/MWh
        section: "5.10"
        requirements: [BRQ-16112d]
        role: calculated
        formula: BAA5MRTDMPMMarginalPrice - ISO5MRTDMPMMarginalPrice WHERE EXISTS(ISO5MRTDMPMMarginalPrice) = 1
        family: mitigation

  - name: baa_5m_rtd_mpm_uncompetitive_flag
    description: 1 where an area's balance is tested in the five-minute mitigation run, and is uncompetitive.
    columns: *Q_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BAA5MRTDMPMUncompetitiveFlag
        subscript: Q'
        frequency: 5min
        unit: flag
        section: "5.10"
        rulings: [C13]
        requirements: [BRQ-16112d]
        role: calculated
        formula: >-
          IF BAA5MRTDMPMDifferentialPrice > 0 AND EXISTS(BAA5MRTDMPMRSIRatio) = 1 AND BAA5MRTDMPMRSIRatio < 1 THEN 1
          ELSE 0
        family: mitigation

  - name: baa_nodal_5m_rtd_mpm_competitive_price
    description: >-
      A node's price in the five-minute mitigation run, less what uncompetitive constraints and an uncompetitive
      balance add.
    columns: *Q_p-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BAANodal5MRTDMPMCompetitivePrice
        subscript: Q' p
        frequency: 5min
        unit: $/MWh
        section: "5.10"
        rulings: [C13]
        requirements: [BRQ-16112d]
        role: calculated
        formula: >-
          BAANodal5MRTDMPMPrice - BAANodal5MRTDMPMUncompetitiveMCCPrice - BAA5MRTDMPMUncompetitiveFlag *
          BAA5MRTDMPMDifferentialPrice
        family: mitigation

  - name: ba_resource_5m_rtd_mpm_competitive_price
    description: The competitive price at a resource that the five-minute mitigation run mitigates. Others have no row.
    columns: *BrtQ_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BAResource5MRTDMPMCompetitivePrice
        subscript: B r t Q'
        frequency: 5min
        unit: $/MWh
        section: "5.10"
        rulings: [C13]
        requirements: [BRQ-16112d]
        role: calculated
        formula: >-
          BAANodal5MRTDMPMCompetitivePrice at each BAResourcePricingNodeFlag WHERE BAANodal5MRTDMPMPrice -
          BAANodal5MRTDMPMCompetitivePrice > MitigationThresholdPrice AND ResourceMitigationExemptFlag = 0
        family: mitigation

  - name: ba_resource_5m_rtd_mpm_mitigated_bid_price
    description: >-
      A bid after the five-minute mitigation run: at most the higher of its default energy bid and the competitive
      price.
    columns: *BrtQ_b-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BAResource5MRTDMPMMitigatedBidPrice
        subscript: B r t Q' b
        frequency: 5min
        unit: $/MWh
        section: "5.10"
        rulings: [C13]
        requirements: [BRQ-16112d]
        role: calculated
        formula: >-
          MIN(BAHourlyResourceSubmittedRealTimeBidPrice, MAX(BAResource5MRTDMPMCompetitivePrice,
          BAResourceRealTimeDEBPrice)) WHERE EXISTS(BAResource5MRTDMPMCompetitivePrice) = 1 AND
          EXISTS(BAResourceRealTimeDEBPrice) = 1
        family: mitigation

  - name: ba_resource_5m_rtd_mpm_bid_cut_price
    description: The five-minute mitigation run lowers the bid by this much.
    columns: *BrtQ_b-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BAResource5MRTDMPMBidCutPrice
        subscript: B r t Q' b
        frequency: 5min
        unit: $/MWh
        section: "5.10"
        requirements: [BRQ-16112d]
        role: calculated
        finding: notice
        formula: >-
          BAHourlyResourceSubmittedRealTimeBidPrice - BAResource5MRTDMPMMitigatedBidPrice WHERE
          BAHourlyResourceSubmittedRealTimeBidPrice > BAResource5MRTDMPMMitigatedBidPrice
        family: mitigation

  - name: baa_5m_rtd_mpm_missing_input_flag
    description: >-
      The area's balance is taken as competitive in the five-minute mitigation run, for want of its marginal cost, the
      ISO's or its residual supplier index.
    columns: *Q_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BAA5MRTDMPMMissingInputFlag
        subscript: Q'
        frequency: 5min
        unit: flag
        section: "5.10"
        requirements: [BRQ-16112d]
        role: calculated
        finding: gap
        formula: >-
          1 WHERE baa <> 'CISO' AND (EXISTS(BAA5MRTDMPMDifferentialPrice) = 0 OR (BAA5MRTDMPMDifferentialPrice > 0 AND
          EXISTS(BAA5MRTDMPMRSIRatio) = 0))
        family: mitigation

  - name: ba_resource_5m_rtd_mpm_priced_flag
    description: 1 where a resource's node has a price in the five-minute mitigation run.
    columns: *BrtQ_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BAResource5MRTDMPMPricedFlag
        subscript: B r t Q'
        frequency: 5min
        unit: flag
        section: "5.10"
        requirements: [BRQ-16112d]
        role: calculated
        formula: BAResourcePricingNodeFlag WHERE EXISTS(BAANodal5MRTDMPMPrice)
        family: mitigation

  - name: ba_resource_5m_rtd_mpm_missing_input_flag
    description: >-
      The bid may be mitigated in the five-minute mitigation run, but its default energy bid, its pricing node or that
      node's price is not loaded.
    columns: *BrtQ_b-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BAResource5MRTDMPMMissingInputFlag
        subscript: B r t Q' b
        frequency: 5min
        unit: flag
        section: "5.10"
        requirements: [BRQ-16112d]
        role: calculated
        finding: gap
        formula: >-
          1 WHERE (EXISTS(BAResource5MRTDMPMCompetitivePrice) = 1 AND EXISTS(BAResource5MRTDMPMMitigatedBidPrice) = 0)
          OR (BAA5MRTDMPMUncompetitiveFlag = 1 AND BAResource5MRTDMPMPricedFlag = 0)
        operand_filters:
          ba_hourly_resource_submitted_real_time_bid_price: resource_type in ('GEN', 'ITIE')
        family: mitigation

anchors:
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

models:
  - name: iso_hourly_mpm_marginal_price
    description: The marginal cost of the ISO's own area in the day-ahead mitigation run.
    columns: [*service, *trading_hour, *value]
    config:
      meta:
        determinant: ISOHourlyMPMMarginalPrice
        frequency: hourly
        unit: $/MWh
        section: "5.7"
        requirements: [BRQ-13060a, BRQ-13060d, BRQ-14014]
        formula: BAAHourlyMPMMarginalPrice

  - name: baa_hourly_mpm_differential_price
    description: >-
      By how much an area's marginal cost is above the ISO's in the day-ahead mitigation run. Above 0, its balance is
      tested.
    columns: [*baa, *service, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyMPMDifferentialPrice
        frequency: hourly
        unit: $/MWh
        section: "5.7"
        requirements: [BRQ-13060a, BRQ-13060d, BRQ-14014]
        formula: BAAHourlyMPMMarginalPrice - ISOHourlyMPMMarginalPrice WHERE EXISTS(ISOHourlyMPMMarginalPrice) = 1

  - name: baa_hourly_mpm_uncompetitive_flag
    description: 1 where an area's balance is tested in the day-ahead mitigation run, and is uncompetitive.
    columns: [*baa, *service, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyMPMUncompetitiveFlag
        frequency: hourly
        unit: flag
        section: "5.7"
        rulings: [C13]
        requirements: [BRQ-13060b, BRQ-13060d, BRQ-14014]
        formula: >-
          IF BAAHourlyMPMDifferentialPrice > 0 AND EXISTS(BAAHourlyMPMRSIRatio) = 1 AND BAAHourlyMPMRSIRatio < 1 THEN
          1 ELSE 0

  - name: baa_nodal_hourly_mpm_competitive_price
    description: >-
      A node's price in the day-ahead mitigation run, less what uncompetitive constraints and an uncompetitive balance
      add.
    columns: [*baa, *pnode, *service, *trading_hour, *value]
    config:
      meta:
        determinant: BAANodalHourlyMPMCompetitivePrice
        frequency: hourly
        unit: $/MWh
        section: "5.7"
        rulings: [C13]
        requirements: [BRQ-13060c, BRQ-13060d, BRQ-14014, BRQ-13060, BRQ-17100]
        formula: >-
          BAANodalHourlyMPMPrice - BAANodalHourlyMPMUncompetitiveMCCPrice - BAAHourlyMPMUncompetitiveFlag *
          BAAHourlyMPMDifferentialPrice

  - name: ba_resource_hourly_mpm_competitive_price
    description: The competitive price at a resource that the day-ahead mitigation run mitigates. Others have no row.
    columns: [*business_associate, *resource, *resource_type, *baa, *service, *trading_hour, *value]
    config:
      meta:
        determinant: BAResourceHourlyMPMCompetitivePrice
        frequency: hourly
        unit: $/MWh
        section: "5.7"
        rulings: [C13]
        requirements: [BRQ-13060c, BRQ-13060d, BRQ-14014, BRQ-13060]
        formula: >-
          BAANodalHourlyMPMCompetitivePrice at the node of BAResourcePricingNodeFlag WHERE BAANodalHourlyMPMPrice -
          BAANodalHourlyMPMCompetitivePrice > MitigationThresholdPrice AND ResourceMitigationExemptFlag = 0

  - name: ba_resource_hourly_mpm_mitigated_bid_price
    description: >-
      A bid after the day-ahead mitigation run: at most the higher of its default bid and the competitive price.
    columns: [*business_associate, *resource, *resource_type, *baa, *service, *bid_segment, *trading_hour, *value]
    config:
      meta:
        determinant: BAResourceHourlyMPMMitigatedBidPrice
        frequency: hourly
        unit: $/MWh
        section: "5.7"
        rulings: [C13]
        requirements: [BRQ-13060c, BRQ-13060d, BRQ-14014, BRQ-13060]
        formula: >-
          IF service = 'ENERGY' THEN MIN(BAHourlyResourceSubmittedBidPrice, MAX(BAResourceHourlyMPMCompetitivePrice,
          BAResourceDayAheadDEBPrice)) ELSE MIN(BAHourlyResourceSubmittedBidPrice,
          MAX(BAResourceHourlyMPMCompetitivePrice, DefaultAvailabilityBidPrice)) WHERE
          EXISTS(BAResourceHourlyMPMCompetitivePrice) = 1 AND (EXISTS(BAResourceDayAheadDEBPrice) = 1 OR service <>
          'ENERGY')

  - name: ba_resource_hourly_mpm_bid_cut_price
    description: The day-ahead mitigation run lowers the bid by this much.
    columns: [*business_associate, *resource, *resource_type, *baa, *service, *bid_segment, *trading_hour, *value]
    config:
      meta:
        determinant: BAResourceHourlyMPMBidCutPrice
        frequency: hourly
        unit: $/MWh
        section: "5.7"
        requirements: [BRQ-13060c, BRQ-13060d, BRQ-14014, BRQ-13060]
        finding: notice
        formula: >-
          BAHourlyResourceSubmittedBidPrice - BAResourceHourlyMPMMitigatedBidPrice WHERE
          BAHourlyResourceSubmittedBidPrice > BAResourceHourlyMPMMitigatedBidPrice

  - name: baa_hourly_mpm_missing_input_flag
    description: >-
      The area's balance is taken as competitive in the day-ahead mitigation run, for want of its marginal cost, the
      ISO's or its residual supplier index.
    columns: [*baa, *service, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyMPMMissingInputFlag
        frequency: hourly
        unit: flag
        section: "5.7"
        requirements: [BRQ-13060b, BRQ-13060d, BRQ-14014]
        finding: gap
        formula: >-
          1 at each BAAHourlyMPMMarginalPrice or BAANodalHourlyMPMPrice WHERE baa <> 'CISO' AND
          (EXISTS(BAAHourlyMPMDifferentialPrice) = 0 OR (BAAHourlyMPMDifferentialPrice > 0 AND
          EXISTS(BAAHourlyMPMRSIRatio) = 0))

  - name: ba_resource_hourly_mpm_priced_flag
    description: 1 where a resource's node has a price in the day-ahead mitigation run.
    columns: [*business_associate, *resource, *resource_type, *baa, *service, *trading_hour, *value]
    config:
      meta:
        determinant: BAResourceHourlyMPMPricedFlag
        frequency: hourly
        unit: flag
        section: "5.7"
        requirements: [BRQ-13060c, BRQ-13060d, BRQ-14014, BRQ-13060]
        formula: BAResourcePricingNodeFlag WHERE EXISTS(BAANodalHourlyMPMPrice)

  - name: ba_resource_hourly_mpm_missing_input_flag
    description: >-
      The bid may be mitigated in the day-ahead mitigation run, but its default energy bid, its pricing node or that
      node's price is not loaded.
    columns: [*business_associate, *resource, *resource_type, *baa, *service, *bid_segment, *trading_hour, *value]
    config:
      meta:
        determinant: BAResourceHourlyMPMMissingInputFlag
        frequency: hourly
        unit: flag
        section: "5.7"
        requirements: [BRQ-13060c, BRQ-13060d, BRQ-14014, BRQ-13060]
        finding: gap
        formula: >-
          1 at each BAHourlyResourceSubmittedBidPrice WHERE (EXISTS(BAResourceHourlyMPMCompetitivePrice) = 1 AND
          EXISTS(BAResourceHourlyMPMMitigatedBidPrice) = 0) OR (BAAHourlyMPMUncompetitiveFlag = 1 AND
          BAResourceHourlyMPMPricedFlag = 0)

  - name: iso_15m_fmm_mpm_marginal_price
    description: The marginal cost of the ISO's own area in the fifteen-minute mitigation run.
    columns: [*trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: ISO15MFMMMPMMarginalPrice
        frequency: 15min
        unit: $/MWh
        section: "5.10"
        requirements: [BRQ-16112a]
        formula: BAA15MFMMMPMMarginalPrice

  - name: baa_15m_fmm_mpm_differential_price
    description: >-
      By how much an area's marginal cost is above the ISO's in the fifteen-minute mitigation run. Above 0, its
      balance is tested.
    columns: [*baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAA15MFMMMPMDifferentialPrice
        frequency: 15min
        unit: $/MWh
        section: "5.10"
        requirements: [BRQ-16112a]
        formula: BAA15MFMMMPMMarginalPrice - ISO15MFMMMPMMarginalPrice WHERE EXISTS(ISO15MFMMMPMMarginalPrice) = 1

  - name: baa_15m_fmm_mpm_uncompetitive_flag
    description: 1 where an area's balance is tested in the fifteen-minute mitigation run, and is uncompetitive.
    columns: [*baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAA15MFMMMPMUncompetitiveFlag
        frequency: 15min
        unit: flag
        section: "5.10"
        rulings: [C13]
        requirements: [BRQ-16112b]
        formula: >-
          IF BAA15MFMMMPMDifferentialPrice > 0 AND EXISTS(BAA15MFMMMPMRSIRatio) = 1 AND BAA15MFMMMPMRSIRatio < 1 THEN
          1 ELSE 0

  - name: baa_nodal_15m_fmm_mpm_competitive_price
    description: >-
      A node's price in the fifteen-minute mitigation run, less what uncompetitive constraints and an uncompetitive
      balance add.
    columns: [*baa, *pnode, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAANodal15MFMMMPMCompetitivePrice
        frequency: 15min
        unit: $/MWh
        section: "5.10"
        rulings: [C13]
        requirements: [BRQ-16112c]
        formula: >-
          BAANodal15MFMMMPMPrice - BAANodal15MFMMMPMUncompetitiveMCCPrice - BAA15MFMMMPMUncompetitiveFlag *
          BAA15MFMMMPMDifferentialPrice

  - name: ba_resource_15m_fmm_mpm_competitive_price
    description: >-
      The competitive price at a resource that the fifteen-minute mitigation run mitigates. Others have no row.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAResource15MFMMMPMCompetitivePrice
        frequency: 15min
        unit: $/MWh
        section: "5.10"
        rulings: [C13]
        requirements: [BRQ-16112c]
        formula: >-
          BAANodal15MFMMMPMCompetitivePrice at the node of BAResourcePricingNodeFlag WHERE BAANodal15MFMMMPMPrice -
          BAANodal15MFMMMPMCompetitivePrice > MitigationThresholdPrice AND ResourceMitigationExemptFlag = 0

  - name: ba_resource_15m_fmm_mpm_mitigated_bid_price
    description: >-
      A bid after the fifteen-minute mitigation run: at most the higher of its default energy bid and the competitive
      price.
    columns:
      [*business_associate, *resource, *resource_type, *baa, *bid_segment, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAResource15MFMMMPMMitigatedBidPrice
        frequency: 15min
        unit: $/MWh
        section: "5.10"
        rulings: [C13]
        requirements: [BRQ-16112c]
        formula: >-
          MIN(BAHourlyResourceSubmittedRealTimeBidPrice, MAX(BAResource15MFMMMPMCompetitivePrice,
          BAResourceRealTimeDEBPrice)) WHERE EXISTS(BAResource15MFMMMPMCompetitivePrice) = 1 AND
          EXISTS(BAResourceRealTimeDEBPrice) = 1

  - name: ba_resource_15m_fmm_mpm_bid_cut_price
    description: The fifteen-minute mitigation run lowers the bid by this much.
    columns:
      [*business_associate, *resource, *resource_type, *baa, *bid_segment, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAResource15MFMMMPMBidCutPrice
        frequency: 15min
        unit: $/MWh
        section: "5.10"
        requirements: [BRQ-16112c]
        finding: notice
        formula: >-
          BAHourlyResourceSubmittedRealTimeBidPrice - BAResource15MFMMMPMMitigatedBidPrice WHERE
          BAHourlyResourceSubmittedRealTimeBidPrice > BAResource15MFMMMPMMitigatedBidPrice

  - name: baa_15m_fmm_mpm_missing_input_flag
    description: >-
      The area's balance is taken as competitive in the fifteen-minute mitigation run, for want of its marginal cost,
      the ISO's or its residual supplier index.
    columns: [*baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAA15MFMMMPMMissingInputFlag
        frequency: 15min
        unit: flag
        section: "5.10"
        requirements: [BRQ-16112b]
        finding: gap
        formula: >-
          1 at each BAA15MFMMMPMMarginalPrice or BAANodal15MFMMMPMPrice WHERE baa <> 'CISO' AND
          (EXISTS(BAA15MFMMMPMDifferentialPrice) = 0 OR (BAA15MFMMMPMDifferentialPrice > 0 AND
          EXISTS(BAA15MFMMMPMRSIRatio) = 0))

  - name: ba_resource_15m_fmm_mpm_priced_flag
    description: 1 where a resource's node has a price in the fifteen-minute mitigation run.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAResource15MFMMMPMPricedFlag
        frequency: 15min
        unit: flag
        section: "5.10"
        requirements: [BRQ-16112c]
        formula: BAResourcePricingNodeFlag WHERE EXISTS(BAANodal15MFMMMPMPrice)

  - name: ba_resource_15m_fmm_mpm_missing_input_flag
    description: >-
      The bid may be mitigated in the fifteen-minute mitigation run, but its default energy bid, its pricing node or
      that node's price is not loaded.
    columns:
      [*business_associate, *resource, *resource_type, *baa, *bid_segment, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAResource15MFMMMPMMissingInputFlag
        frequency: 15min
        unit: flag
        section: "5.10"
        requirements: [BRQ-16112c]
        finding: gap
        formula: >-
          1 at each BAHourlyResourceSubmittedRealTimeBidPrice WHERE (EXISTS(BAResource15MFMMMPMCompetitivePrice) = 1
          AND EXISTS(BAResource15MFMMMPMMitigatedBidPrice) = 0) OR (BAA15MFMMMPMUncompetitiveFlag = 1 AND
          BAResource15MFMMMPMPricedFlag = 0)

  - name: iso_5m_rtd_mpm_marginal_price
    description: The marginal cost of the ISO's own area in the five-minute mitigation run.
    columns: [*trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: ISO5MRTDMPMMarginalPrice
        frequency: 5min
        unit: $/MWh
        section: "5.10"
        requirements: [BRQ-16112d]
        formula: BAA5MRTDMPMMarginalPrice

  - name: baa_5m_rtd_mpm_differential_price
    description: >-
      By how much an area's marginal cost is above the ISO's in the five-minute mitigation run. Above 0, its balance
      is tested.
    columns: [*baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAA5MRTDMPMDifferentialPrice
        frequency: 5min
        unit: $/MWh
        section: "5.10"
        requirements: [BRQ-16112d]
        formula: BAA5MRTDMPMMarginalPrice - ISO5MRTDMPMMarginalPrice WHERE EXISTS(ISO5MRTDMPMMarginalPrice) = 1

  - name: baa_5m_rtd_mpm_uncompetitive_flag
    description: 1 where an area's balance is tested in the five-minute mitigation run, and is uncompetitive.
    columns: [*baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAA5MRTDMPMUncompetitiveFlag
        frequency: 5min
        unit: flag
        section: "5.10"
        rulings: [C13]
        requirements: [BRQ-16112d]
        formula: >-
          IF BAA5MRTDMPMDifferentialPrice > 0 AND EXISTS(BAA5MRTDMPMRSIRatio) = 1 AND BAA5MRTDMPMRSIRatio < 1 THEN 1
          ELSE 0

  - name: baa_nodal_5m_rtd_mpm_competitive_price
    description: >-
      A node's price in the five-minute mitigation run, less what uncompetitive constraints and an uncompetitive
      balance add.
    columns: [*baa, *pnode, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAANodal5MRTDMPMCompetitivePrice
        frequency: 5min
        unit: $/MWh
        section: "5.10"
        rulings: [C13]
        requirements: [BRQ-16112d]
        formula: >-
          BAANodal5MRTDMPMPrice - BAANodal5MRTDMPMUncompetitiveMCCPrice - BAA5MRTDMPMUncompetitiveFlag *
          BAA5MRTDMPMDifferentialPrice

  - name: ba_resource_5m_rtd_mpm_competitive_price
    description: The competitive price at a resource that the five-minute mitigation run mitigates. Others have no row.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAResource5MRTDMPMCompetitivePrice
        frequency: 5min
        unit: $/MWh
        section: "5.10"
        rulings: [C13]
        requirements: [BRQ-16112d]
        formula: >-
          BAANodal5MRTDMPMCompetitivePrice at the node of BAResourcePricingNodeFlag WHERE BAANodal5MRTDMPMPrice -
          BAANodal5MRTDMPMCompetitivePrice > MitigationThresholdPrice AND ResourceMitigationExemptFlag = 0

  - name: ba_resource_5m_rtd_mpm_mitigated_bid_price
    description: >-
      A bid after the five-minute mitigation run: at most the higher of its default energy bid and the competitive
      price.
    columns:
      [*business_associate, *resource, *resource_type, *baa, *bid_segment, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAResource5MRTDMPMMitigatedBidPrice
        frequency: 5min
        unit: $/MWh
        section: "5.10"
        rulings: [C13]
        requirements: [BRQ-16112d]
        formula: >-
          MIN(BAHourlyResourceSubmittedRealTimeBidPrice, MAX(BAResource5MRTDMPMCompetitivePrice,
          BAResourceRealTimeDEBPrice)) WHERE EXISTS(BAResource5MRTDMPMCompetitivePrice) = 1 AND
          EXISTS(BAResourceRealTimeDEBPrice) = 1

  - name: ba_resource_5m_rtd_mpm_bid_cut_price
    description: The five-minute mitigation run lowers the bid by this much.
    columns:
      [*business_associate, *resource, *resource_type, *baa, *bid_segment, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAResource5MRTDMPMBidCutPrice
        frequency: 5min
        unit: $/MWh
        section: "5.10"
        requirements: [BRQ-16112d]
        finding: notice
        formula: >-
          BAHourlyResourceSubmittedRealTimeBidPrice - BAResource5MRTDMPMMitigatedBidPrice WHERE
          BAHourlyResourceSubmittedRealTimeBidPrice > BAResource5MRTDMPMMitigatedBidPrice

  - name: baa_5m_rtd_mpm_missing_input_flag
    description: >-
      The area's balance is taken as competitive in the five-minute mitigation run, for want of its marginal cost, the
      ISO's or its residual supplier index.
    columns: [*baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAA5MRTDMPMMissingInputFlag
        frequency: 5min
        unit: flag
        section: "5.10"
        requirements: [BRQ-16112d]
        finding: gap
        formula: >-
          1 at each BAA5MRTDMPMMarginalPrice or BAANodal5MRTDMPMPrice WHERE baa <> 'CISO' AND
          (EXISTS(BAA5MRTDMPMDifferentialPrice) = 0 OR (BAA5MRTDMPMDifferentialPrice > 0 AND
          EXISTS(BAA5MRTDMPMRSIRatio) = 0))

  - name: ba_resource_5m_rtd_mpm_priced_flag
    description: 1 where a resource's node has a price in the five-minute mitigation run.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAResource5MRTDMPMPricedFlag
        frequency: 5min
        unit: flag
        section: "5.10"
        requirements: [BRQ-16112d]
        formula: BAResourcePricingNodeFlag WHERE EXISTS(BAANodal5MRTDMPMPrice)

  - name: ba_resource_5m_rtd_mpm_missing_input_flag
    description: >-
      The bid may be mitigated in the five-minute mitigation run, but its default energy bid, its pricing node or that
      node's price is not loaded.
    columns:
      [*business_associate, *resource, *resource_type, *baa, *bid_segment, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAResource5MRTDMPMMissingInputFlag
        frequency: 5min
        unit: flag
        section: "5.10"
        requirements: [BRQ-16112d]
        finding: gap
        formula: >-
          1 at each BAHourlyResourceSubmittedRealTimeBidPrice WHERE (EXISTS(BAResource5MRTDMPMCompetitivePrice) = 1
          AND EXISTS(BAResource5MRTDMPMMitigatedBidPrice) = 0) OR (BAA5MRTDMPMUncompetitiveFlag = 1 AND
          BAResource5MRTDMPMPricedFlag = 0)

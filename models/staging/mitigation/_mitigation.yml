anchors:
  - &edam_requirements {guide: edam_requirements, version: "2023", named_by: tieout}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &source_file {name: source_file, description: "{{ doc('source_file') }}"}
  - &source_line {name: source_line, description: "{{ doc('source_line') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &bid_segment {name: bid_segment, description: "{{ doc('bid_segment') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &service {name: service, description: "{{ doc('service') }}"}
  - &pnode {name: pnode, description: "{{ doc('pnode') }}"}
  - &trading_interval {name: trading_interval, description: "{{ doc('trading_interval') }}"}
  - &market-daily
    [*value, *source_file, *source_line]
  - &r-daily
    [*resource, *value, *source_file, *source_line]
  - &BrtQ_b-hourly
    [*business_associate, *resource, *resource_type, *baa, *bid_segment, *trading_hour, *value, *source_file,
     *source_line]
  - &BrtQ_b-daily
    [*business_associate, *resource, *resource_type, *baa, *bid_segment, *value, *source_file, *source_line]
  - &Q_K-hourly
    [*baa, *service, *trading_hour, *value, *source_file, *source_line]
  - &Q_pK-hourly
    [*baa, *pnode, *service, *trading_hour, *value, *source_file, *source_line]
  - &Q_-interval
    [*baa, *trading_hour, *trading_interval, *value, *source_file, *source_line]
  - &Q_p-interval
    [*baa, *pnode, *trading_hour, *trading_interval, *value, *source_file, *source_line]

models:
  - name: mitigation_threshold_price
    description: The uncompetitive part of a price above which bids are mitigated. No row means 0.
    columns: *market-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: MitigationThresholdPrice
        subscript: ""
        frequency: daily
        unit: $/MWh
        section: "5.7"
        requirements: [BRQ-13060c]
        role: input
        minimum: 0
        family: mitigation

  - name: resource_mitigation_exempt_flag
    description: 1 where a resource is not subject to mitigation.
    columns: *r-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: ResourceMitigationExemptFlag
        subscript: r
        frequency: daily
        unit: flag
        section: "5.7"
        requirements: [BRQ-13060c]
        role: input
        family: mitigation

  - name: default_availability_bid_price
    description: The default bid for imbalance reserve up and reliability capacity up. No row means the document's $55.
    columns: *market-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: DefaultAvailabilityBidPrice
        subscript: ""
        frequency: daily
        unit: $/MWh
        section: "5.4"
        requirements: [BRQ-08050]
        role: input
        minimum: 0
        when_missing: 55
        family: mitigation

  - name: ba_hourly_resource_submitted_real_time_bid_price
    description: The price of a real-time energy bid segment as it was submitted.
    columns: *BrtQ_b-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceSubmittedRealTimeBidPrice
        subscript: B r t Q' b
        frequency: hourly
        unit: $/MWh
        section: "5.10"
        requirements: [BRQ-16112c]
        role: input
        family: mitigation

  - name: ba_resource_day_ahead_deb_price
    description: A resource's day-ahead default energy bid, for each segment of its bid.
    columns: *BrtQ_b-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BAResourceDayAheadDEBPrice
        subscript: B r t Q' b
        frequency: daily
        unit: $/MWh
        section: "5.4"
        requirements: [BRQ-08010, BRQ-08070, BRQ-13062]
        role: input
        family: mitigation

  - name: ba_resource_real_time_deb_price
    description: A resource's real-time default energy bid, for each segment of its bid.
    columns: *BrtQ_b-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BAResourceRealTimeDEBPrice
        subscript: B r t Q' b
        frequency: daily
        unit: $/MWh
        section: "5.4"
        requirements: [BRQ-08010]
        role: input
        family: mitigation

  - name: baa_hourly_mpm_marginal_price
    description: "An area's marginal cost in the day-ahead mitigation run: the shadow price of its balance."
    columns: *Q_K-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyMPMMarginalPrice
        subscript: Q' K
        frequency: hourly
        unit: $/MWh
        section: "5.7"
        requirements: [BRQ-13060a, BRQ-13060d, BRQ-14014]
        role: input
        codes:
          service: [ENERGY, IRU, RCU]
        starts_family: true
        family: mitigation

  - name: baa_hourly_mpm_rsi_ratio
    description: The residual supplier index of an area's balance in the day-ahead mitigation run.
    columns: *Q_K-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyMPMRSIRatio
        subscript: Q' K
        frequency: hourly
        unit: ratio
        section: "5.7"
        requirements: [BRQ-13060b, BRQ-13060d, BRQ-14014]
        role: input
        minimum: 0
        codes:
          service: [ENERGY, IRU, RCU]
        family: mitigation

  - name: baa_nodal_hourly_mpm_price
    description: The price at a node of an area in the day-ahead mitigation run, with its GHG component.
    columns: *Q_pK-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAANodalHourlyMPMPrice
        subscript: Q' p K
        frequency: hourly
        unit: $/MWh
        section: "5.7"
        requirements: [BRQ-13060c, BRQ-13060d, BRQ-14014, BRQ-13060]
        role: input
        codes:
          service: [ENERGY, IRU, RCU]
        starts_family: true
        family: mitigation

  - name: baa_nodal_hourly_mpm_uncompetitive_mcc_price
    description: >-
      The part of a node's price in the day-ahead mitigation run that uncompetitive constraints cause. No row means 0.
    columns: *Q_pK-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAANodalHourlyMPMUncompetitiveMCCPrice
        subscript: Q' p K
        frequency: hourly
        unit: $/MWh
        section: "5.7"
        requirements: [BRQ-13060c, BRQ-13060d, BRQ-14014, BRQ-13060]
        role: input
        codes:
          service: [ENERGY, IRU, RCU]
        family: mitigation

  - name: baa_15m_fmm_mpm_marginal_price
    description: "An area's marginal cost in the fifteen-minute mitigation run: the shadow price of its balance."
    columns: *Q_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BAA15MFMMMPMMarginalPrice
        subscript: Q'
        frequency: 15min
        unit: $/MWh
        section: "5.10"
        requirements: [BRQ-16112a]
        role: input
        starts_family: true
        family: mitigation

  - name: baa_15m_fmm_mpm_rsi_ratio
    description: The residual supplier index of an area's balance in the fifteen-minute mitigation run.
    columns: *Q_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BAA15MFMMMPMRSIRatio
        subscript: Q'
        frequency: 15min
        unit: ratio
        section: "5.10"
        requirements: [BRQ-16112b]
        role: input
        minimum: 0
        family: mitigation

  - name: baa_nodal_15m_fmm_mpm_price
    description: The price at a node of an area in the fifteen-minute mitigation run, with its GHG component.
    columns: *Q_p-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BAANodal15MFMMMPMPrice
        subscript: Q' p
        frequency: 15min
        unit: $/MWh
        section: "5.10"
        requirements: [BRQ-16112c]
        role: input
        starts_family: true
        family: mitigation

  - name: baa_nodal_15m_fmm_mpm_uncompetitive_mcc_price
    description: >-
      The part of a node's price in the fifteen-minute mitigation run that uncompetitive constraints cause. No row
      means 0.
    columns: *Q_p-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BAANodal15MFMMMPMUncompetitiveMCCPrice
        subscript: Q' p
        frequency: 15min
        unit: $/MWh
        section: "5.10"
        requirements: [BRQ-16112c]
        role: input
        family: mitigation

  - name: baa_5m_rtd_mpm_marginal_price
    description: "An area's marginal cost in the five-minute mitigation run: the shadow price of its balance."
    columns: *Q_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BAA5MRTDMPMMarginalPrice
        subscript: Q'
        frequency: 5min
        unit: $/MWh
        section: "5.10"
        requirements: [BRQ-16112d]
        role: input
        starts_family: true
        family: mitigation

  - name: baa_5m_rtd_mpm_rsi_ratio
    description: The residual supplier index of an area's balance in the five-minute mitigation run.
    columns: *Q_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BAA5MRTDMPMRSIRatio
        subscript: Q'
        frequency: 5min
        unit: ratio
        section: "5.10"
        requirements: [BRQ-16112d]
        role: input
        minimum: 0
        family: mitigation

  - name: baa_nodal_5m_rtd_mpm_price
    description: The price at a node of an area in the five-minute mitigation run, with its GHG component.
    columns: *Q_p-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BAANodal5MRTDMPMPrice
        subscript: Q' p
        frequency: 5min
        unit: $/MWh
        section: "5.10"
        requirements: [BRQ-16112d]
        role: input
        starts_family: true
        family: mitigation

  - name: baa_nodal_5m_rtd_mpm_uncompetitive_mcc_price
    description: >-
      The part of a node's price in the five-minute mitigation run that uncompetitive constraints cause. No row means
      0.
    columns: *Q_p-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BAANodal5MRTDMPMUncompetitiveMCCPrice
        subscript: Q' p
        frequency: 5min
        unit: $/MWh
        section: "5.10"
        requirements: [BRQ-16112d]
        role: input
        family: mitigation

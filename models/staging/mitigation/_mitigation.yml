anchors:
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

models:
  - name: mitigation_threshold_price
    description: The uncompetitive part of a price above which bids are mitigated. No row means 0.
    columns: [*value, *source_file, *source_line]
    config:
      meta:
        determinant: MitigationThresholdPrice
        frequency: daily
        unit: $/MWh
        section: "5.7"
        requirements: [BRQ-13060c]
        minimum: 0

  - name: resource_mitigation_exempt_flag
    description: 1 where a resource is not subject to mitigation.
    columns: [*resource, *value, *source_file, *source_line]
    config:
      meta:
        determinant: ResourceMitigationExemptFlag
        frequency: daily
        unit: flag
        section: "5.7"
        requirements: [BRQ-13060c]

  - name: default_availability_bid_price
    description: The default bid for imbalance reserve up and reliability capacity up. No row means the document's $55.
    columns: [*value, *source_file, *source_line]
    config:
      meta:
        determinant: DefaultAvailabilityBidPrice
        frequency: daily
        unit: $/MWh
        section: "5.4"
        requirements: [BRQ-08050]
        minimum: 0
        when_missing: 55

  - name: ba_hourly_resource_submitted_real_time_bid_price
    description: The price of a real-time energy bid segment as it was submitted.
    columns:
      [*business_associate, *resource, *resource_type, *baa, *bid_segment, *trading_hour, *value, *source_file,
       *source_line]
    config:
      meta:
        determinant: BAHourlyResourceSubmittedRealTimeBidPrice
        frequency: hourly
        unit: $/MWh
        section: "5.10"
        requirements: [BRQ-16112c]

  - name: ba_resource_day_ahead_deb_price
    description: A resource's day-ahead default energy bid, for each segment of its bid.
    columns: [*business_associate, *resource, *resource_type, *baa, *bid_segment, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAResourceDayAheadDEBPrice
        frequency: daily
        unit: $/MWh
        section: "5.4"
        requirements: [BRQ-08010, BRQ-08070, BRQ-13062]

  - name: ba_resource_real_time_deb_price
    description: A resource's real-time default energy bid, for each segment of its bid.
    columns: [*business_associate, *resource, *resource_type, *baa, *bid_segment, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAResourceRealTimeDEBPrice
        frequency: daily
        unit: $/MWh
        section: "5.4"
        requirements: [BRQ-08010]

  - name: baa_hourly_mpm_marginal_price
    description: "An area's marginal cost in the day-ahead mitigation run: the shadow price of its balance."
    columns: [*baa, *service, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAAHourlyMPMMarginalPrice
        frequency: hourly
        unit: $/MWh
        section: "5.7"
        requirements: [BRQ-13060a, BRQ-13060d, BRQ-14014]
        codes:
          service: [ENERGY, IRU, RCU]
        starts_family: true

  - name: baa_hourly_mpm_rsi_ratio
    description: The residual supplier index of an area's balance in the day-ahead mitigation run.
    columns: [*baa, *service, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAAHourlyMPMRSIRatio
        frequency: hourly
        unit: ratio
        section: "5.7"
        requirements: [BRQ-13060b, BRQ-13060d, BRQ-14014]
        minimum: 0
        codes:
          service: [ENERGY, IRU, RCU]

  - name: baa_nodal_hourly_mpm_price
    description: The price at a node of an area in the day-ahead mitigation run, with its GHG component.
    columns: [*baa, *pnode, *service, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAANodalHourlyMPMPrice
        frequency: hourly
        unit: $/MWh
        section: "5.7"
        requirements: [BRQ-13060c, BRQ-13060d, BRQ-14014, BRQ-13060]
        codes:
          service: [ENERGY, IRU, RCU]
        starts_family: true

  - name: baa_nodal_hourly_mpm_uncompetitive_mcc_price
    description: >-
      The part of a node's price in the day-ahead mitigation run that uncompetitive constraints cause. No row means 0.
    columns: [*baa, *pnode, *service, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAANodalHourlyMPMUncompetitiveMCCPrice
        frequency: hourly
        unit: $/MWh
        section: "5.7"
        requirements: [BRQ-13060c, BRQ-13060d, BRQ-14014, BRQ-13060]
        codes:
          service: [ENERGY, IRU, RCU]

  - name: baa_15m_fmm_mpm_marginal_price
    description: "An area's marginal cost in the fifteen-minute mitigation run: the shadow price of its balance."
    columns: [*baa, *trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAA15MFMMMPMMarginalPrice
        frequency: 15min
        unit: $/MWh
        section: "5.10"
        requirements: [BRQ-16112a]
        starts_family: true

  - name: baa_15m_fmm_mpm_rsi_ratio
    description: The residual supplier index of an area's balance in the fifteen-minute mitigation run.
    columns: [*baa, *trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAA15MFMMMPMRSIRatio
        frequency: 15min
        unit: ratio
        section: "5.10"
        requirements: [BRQ-16112b]
        minimum: 0

  - name: baa_nodal_15m_fmm_mpm_price
    description: The price at a node of an area in the fifteen-minute mitigation run, with its GHG component.
    columns: [*baa, *pnode, *trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAANodal15MFMMMPMPrice
        frequency: 15min
        unit: $/MWh
        section: "5.10"
        requirements: [BRQ-16112c]
        starts_family: true

  - name: baa_nodal_15m_fmm_mpm_uncompetitive_mcc_price
    description: >-
      The part of a node's price in the fifteen-minute mitigation run that uncompetitive constraints cause. No row
      means 0.
    columns: [*baa, *pnode, *trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAANodal15MFMMMPMUncompetitiveMCCPrice
        frequency: 15min
        unit: $/MWh
        section: "5.10"
        requirements: [BRQ-16112c]

  - name: baa_5m_rtd_mpm_marginal_price
    description: "An area's marginal cost in the five-minute mitigation run: the shadow price of its balance."
    columns: [*baa, *trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAA5MRTDMPMMarginalPrice
        frequency: 5min
        unit: $/MWh
        section: "5.10"
        requirements: [BRQ-16112d]
        starts_family: true

  - name: baa_5m_rtd_mpm_rsi_ratio
    description: The residual supplier index of an area's balance in the five-minute mitigation run.
    columns: [*baa, *trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAA5MRTDMPMRSIRatio
        frequency: 5min
        unit: ratio
        section: "5.10"
        requirements: [BRQ-16112d]
        minimum: 0

  - name: baa_nodal_5m_rtd_mpm_price
    description: The price at a node of an area in the five-minute mitigation run, with its GHG component.
    columns: [*baa, *pnode, *trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAANodal5MRTDMPMPrice
        frequency: 5min
        unit: $/MWh
        section: "5.10"
        requirements: [BRQ-16112d]
        starts_family: true

  - name: baa_nodal_5m_rtd_mpm_uncompetitive_mcc_price
    description: >-
      The part of a node's price in the five-minute mitigation run that uncompetitive constraints cause. No row means
      0.
    columns: [*baa, *pnode, *trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAANodal5MRTDMPMUncompetitiveMCCPrice
        frequency: 5min
        unit: $/MWh
        section: "5.10"
        requirements: [BRQ-16112d]

anchors:
  - &edam_requirements {guide: edam_requirements, version: "2023"}
  - &pnode {name: pnode, description: "{{ doc('pnode') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &trading_interval {name: trading_interval, description: "{{ doc('trading_interval') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &source_file {name: source_file, description: "{{ doc('source_file') }}"}
  - &source_line {name: source_line, description: "{{ doc('source_line') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &ghg_area {name: ghg_area, description: "{{ doc('ghg_area') }}"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &contract {name: contract, description: "{{ doc('contract') }}"}
  - &contract_type {name: contract_type, description: "{{ doc('contract_type') }}"}
  - &p-interval
    [*pnode, *trading_hour, *trading_interval, *value, *source_file, *source_line]
  - &Q_p-interval
    [*baa, *pnode, *trading_hour, *trading_interval, *value, *source_file, *source_line]
  - &pG-interval
    [*pnode, *ghg_area, *trading_hour, *trading_interval, *value, *source_file, *source_line]
  - &Q_-interval
    [*baa, *trading_hour, *trading_interval, *value, *source_file, *source_line]
  - &G-interval
    [*ghg_area, *trading_hour, *trading_interval, *value, *source_file, *source_line]
  - &BrtQ_G-interval
    [*business_associate, *resource, *resource_type, *baa, *ghg_area, *trading_hour, *trading_interval, *value,
     *source_file, *source_line]
  - &Q_-daily
    [*baa, *value, *source_file, *source_line]
  - &BrtQ_pNz_-interval
    [*business_associate, *resource, *resource_type, *baa, *pnode, *contract, *contract_type, *trading_hour,
     *trading_interval, *value, *source_file, *source_line]
  - &Q_G-daily
    [*baa, *ghg_area, *value, *source_file, *source_line]
  - &BQ_-daily
    [*business_associate, *baa, *value, *source_file, *source_line]

models:
  - name: nodal_15m_fmm_lmp
    description: The fifteen-minute price at a node.
    columns: *p-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: Nodal15MFMMLMP
        subscript: p
        frequency: 15min
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19220]
        role: input
        starts_family: true
        family: real_time_market

  - name: nodal_15m_fmm_mcl_price
    description: The loss component of the fifteen-minute price. No row means 0.
    columns: *p-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: Nodal15MFMMMCLPrice
        subscript: p
        frequency: 15min
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19280]
        role: input
        starts_family: true
        family: real_time_market

  - name: baa_nodal_15m_fmm_mcc_price
    description: >-
      The congestion component of a node's fifteen-minute price that one area's constraints cause. No row means 0.
    columns: *Q_p-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BAANodal15MFMMMCCPrice
        subscript: Q' p
        frequency: 15min
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        rulings: [D3]
        requirements: [BRQ-19280]
        role: input
        starts_family: true
        family: real_time_market

  - name: ghg_area_nodal_15m_fmm_mgc_price
    description: The greenhouse gas component of a node's fifteen-minute price. No row means 0.
    columns: *pG-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: GHGAreaNodal15MFMMMGCPrice
        subscript: p G
        frequency: 15min
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19284]
        role: input
        starts_family: true
        family: real_time_market

  - name: baa_15m_fmm_mec_price
    description: The energy component of an area's fifteen-minute prices.
    columns: *Q_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BAA15MFMMMECPrice
        subscript: Q'
        frequency: 15min
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19173]
        role: input
        starts_family: true
        family: real_time_market

  - name: ghg_area_15m_fmm_price
    description: The fifteen-minute price of energy that is attributed to a GHG regulation area.
    columns: *G-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: GHGArea15MFMMPrice
        subscript: G
        frequency: 15min
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19230]
        role: input
        starts_family: true
        family: real_time_market

  - name: ba_15m_resource_fmm_ghg_attribution_mw
    description: A resource's whole fifteen-minute attribution to a GHG regulation area. No row means 0.
    columns: *BrtQ_G-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BA15MResourceFMMGHGAttributionMW
        subscript: B r t Q' G
        frequency: 15min
        unit: MW
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19230]
        role: input
        family: shared_inputs

  - name: nodal_5m_rtd_lmp
    description: The five-minute price at a node.
    columns: *p-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: Nodal5MRTDLMP
        subscript: p
        frequency: 5min
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19220]
        role: input
        starts_family: true
        family: real_time_market

  - name: nodal_5m_rtd_mcl_price
    description: The loss component of the five-minute price. No row means 0.
    columns: *p-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: Nodal5MRTDMCLPrice
        subscript: p
        frequency: 5min
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19280]
        role: input
        starts_family: true
        family: real_time_market

  - name: baa_nodal_5m_rtd_mcc_price
    description: >-
      The congestion component of a node's five-minute price that one area's constraints cause. No row means 0.
    columns: *Q_p-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BAANodal5MRTDMCCPrice
        subscript: Q' p
        frequency: 5min
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        rulings: [D3]
        requirements: [BRQ-19280]
        role: input
        starts_family: true
        family: real_time_market

  - name: ghg_area_nodal_5m_rtd_mgc_price
    description: The greenhouse gas component of a node's five-minute price. No row means 0.
    columns: *pG-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: GHGAreaNodal5MRTDMGCPrice
        subscript: p G
        frequency: 5min
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19284]
        role: input
        starts_family: true
        family: real_time_market

  - name: baa_5m_rtd_mec_price
    description: The energy component of an area's five-minute prices.
    columns: *Q_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BAA5MRTDMECPrice
        subscript: Q'
        frequency: 5min
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19173]
        role: input
        starts_family: true
        family: real_time_market

  - name: ghg_area_5m_rtd_price
    description: The five-minute price of energy that is attributed to a GHG regulation area.
    columns: *G-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: GHGArea5MRTDPrice
        subscript: G
        frequency: 5min
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19230]
        role: input
        starts_family: true
        family: real_time_market

  - name: ba_5m_resource_rtd_ghg_attribution_mw
    description: A resource's whole five-minute attribution to a GHG regulation area. No row means 0.
    columns: *BrtQ_G-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BA5MResourceRTDGHGAttributionMW
        subscript: B r t Q' G
        frequency: 5min
        unit: MW
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19230]
        role: input
        family: shared_inputs

  - name: baa_ufe_election_flag
    description: 1 where an area outside the ISO's has elected to settle unaccounted-for energy.
    columns: *Q_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAUFEElectionFlag
        subscript: Q'
        frequency: daily
        unit: flag
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19289]
        role: input
        family: real_time_market

  - name: baa_5m_transmission_loss_quantity
    description: An area's transmission losses. Positive.
    columns: *Q_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BAA5MTransmissionLossQuantity
        subscript: Q'
        frequency: 5min
        unit: MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19220]
        role: input
        minimum: 0
        family: real_time_market

  - name: baa_5m_rtd_lap_price
    description: The load-weighted average five-minute price of an area's load aggregation points.
    columns: *Q_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BAA5MRTDLAPPrice
        subscript: Q'
        frequency: 5min
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19220]
        role: input
        starts_family: true
        family: real_time_market

  - name: ba_5m_real_time_contract_change_quantity
    description: >-
      A valid and balanced change to a contract's schedule after the day-ahead market. A source is positive, a
      sink negative.
    columns: *BrtQ_pNz_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BA5MRealTimeContractChangeQuantity
        subscript: B r t Q' p N z'
        frequency: 5min
        unit: MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19055, BRQ-19056, BRQ-19280]
        role: input
        family: real_time_market

  - name: baa_real_time_ghg_area_flag
    description: >-
      1 where an area's demand lies in a GHG regulation area in real time, which may take in areas that are only
      in WEIM.
    columns: *Q_G-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BAARealTimeGHGAreaFlag
        subscript: Q' G
        frequency: daily
        unit: flag
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19282]
        role: input
        family: shared_inputs

  - name: ba_daily_under_over_schedule_amount
    description: What the ISO billed for under- or over-scheduled load. Tieout only checks whom it reached.
    columns: *BQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyUnderOverScheduleAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19260]
        role: input
        family: real_time_market

  - name: ba_daily_intertie_deviation_penalty_amount
    description: What the ISO billed as an intertie deviation penalty. Tieout only checks whom it reached.
    columns: *BQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyIntertieDeviationPenaltyAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19287]
        role: input
        family: real_time_market

  - name: nodal_15m_fmm_mec_price
    description: The energy component of a node's fifteen-minute price, as OASIS gives it, without an area.
    columns: *p-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: Nodal15MFMMMECPrice
        subscript: p
        frequency: 15min
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        role: input
        starts_family: true
        family: real_time_market

  - name: nodal_15m_fmm_total_mcc_price
    description: The congestion component of a node's fifteen-minute price, as OASIS gives it, for all areas together.
    columns: *p-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: Nodal15MFMMTotalMCCPrice
        subscript: p
        frequency: 15min
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        role: input
        starts_family: true
        family: real_time_market

  - name: nodal_15m_fmm_total_mgc_price
    description: The GHG component of a node's fifteen-minute price, as OASIS gives it, for all regulation areas.
    columns: *p-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: Nodal15MFMMTotalMGCPrice
        subscript: p
        frequency: 15min
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        role: input
        starts_family: true
        family: real_time_market

  - name: nodal_5m_rtd_mec_price
    description: The energy component of a node's five-minute price, as OASIS gives it, without an area.
    columns: *p-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: Nodal5MRTDMECPrice
        subscript: p
        frequency: 5min
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        role: input
        starts_family: true
        family: real_time_market

  - name: nodal_5m_rtd_total_mcc_price
    description: The congestion component of a node's five-minute price, as OASIS gives it, for all areas together.
    columns: *p-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: Nodal5MRTDTotalMCCPrice
        subscript: p
        frequency: 5min
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        role: input
        starts_family: true
        family: real_time_market

  - name: nodal_5m_rtd_total_mgc_price
    description: The GHG component of a node's five-minute price, as OASIS gives it, for all regulation areas.
    columns: *p-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: Nodal5MRTDTotalMGCPrice
        subscript: p
        frequency: 5min
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        role: input
        starts_family: true
        family: real_time_market

  - name: hourly_nodal_real_time_lmp
    description: The ISO's hourly real-time price of a load aggregation point.
    columns: [*pnode, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        <<: *edam_requirements
        determinant: HourlyNodalRealTimeLMP
        subscript: p
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        role: input
        rulings: [E13]
        requirements: [BRQ-19220]
        starts_family: true
        family: real_time_market

  - name: baa_hourly_real_time_lap_price
    description: An area's hourly real-time load price, for unaccounted-for energy.
    columns: [*baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyRealTimeLAPPrice
        subscript: Q'
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        role: input
        rulings: [E19]
        requirements: [BRQ-19220]
        family: real_time_market

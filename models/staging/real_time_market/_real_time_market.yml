anchors:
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

models:
  - name: nodal_15m_fmm_lmp
    description: The fifteen-minute price at a node.
    columns: [*pnode, *trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: Nodal15MFMMLMP
        frequency: 15min
        unit: $/MWh
        section: "5.13"
        requirements: [BRQ-19220]
        starts_family: true

  - name: nodal_15m_fmm_mcl_price
    description: The loss component of the fifteen-minute price. No row means 0.
    columns: [*pnode, *trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: Nodal15MFMMMCLPrice
        frequency: 15min
        unit: $/MWh
        section: "5.13"
        requirements: [BRQ-19280]
        starts_family: true

  - name: baa_nodal_15m_fmm_mcc_price
    description: >-
      The congestion component of a node's fifteen-minute price that one area's constraints cause. No row means 0.
    columns: [*baa, *pnode, *trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAANodal15MFMMMCCPrice
        frequency: 15min
        unit: $/MWh
        section: "5.13"
        rulings: [D3]
        requirements: [BRQ-19280]
        starts_family: true

  - name: ghg_area_nodal_15m_fmm_mgc_price
    description: The greenhouse gas component of a node's fifteen-minute price. No row means 0.
    columns: [*pnode, *ghg_area, *trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: GHGAreaNodal15MFMMMGCPrice
        frequency: 15min
        unit: $/MWh
        section: "5.13"
        requirements: [BRQ-19284]
        starts_family: true

  - name: baa_15m_fmm_mec_price
    description: The energy component of an area's fifteen-minute prices.
    columns: [*baa, *trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAA15MFMMMECPrice
        frequency: 15min
        unit: $/MWh
        section: "5.13"
        requirements: [BRQ-19173]
        starts_family: true

  - name: ghg_area_15m_fmm_price
    description: The fifteen-minute price of energy that is attributed to a GHG regulation area.
    columns: [*ghg_area, *trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: GHGArea15MFMMPrice
        frequency: 15min
        unit: $/MWh
        section: "5.13"
        requirements: [BRQ-19230]
        starts_family: true

  - name: nodal_5m_rtd_lmp
    description: The five-minute price at a node.
    columns: [*pnode, *trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: Nodal5MRTDLMP
        frequency: 5min
        unit: $/MWh
        section: "5.13"
        requirements: [BRQ-19220]
        starts_family: true

  - name: nodal_5m_rtd_mcl_price
    description: The loss component of the five-minute price. No row means 0.
    columns: [*pnode, *trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: Nodal5MRTDMCLPrice
        frequency: 5min
        unit: $/MWh
        section: "5.13"
        requirements: [BRQ-19280]
        starts_family: true

  - name: baa_nodal_5m_rtd_mcc_price
    description: >-
      The congestion component of a node's five-minute price that one area's constraints cause. No row means 0.
    columns: [*baa, *pnode, *trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAANodal5MRTDMCCPrice
        frequency: 5min
        unit: $/MWh
        section: "5.13"
        rulings: [D3]
        requirements: [BRQ-19280]
        starts_family: true

  - name: ghg_area_nodal_5m_rtd_mgc_price
    description: The greenhouse gas component of a node's five-minute price. No row means 0.
    columns: [*pnode, *ghg_area, *trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: GHGAreaNodal5MRTDMGCPrice
        frequency: 5min
        unit: $/MWh
        section: "5.13"
        requirements: [BRQ-19284]
        starts_family: true

  - name: baa_5m_rtd_mec_price
    description: The energy component of an area's five-minute prices.
    columns: [*baa, *trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAA5MRTDMECPrice
        frequency: 5min
        unit: $/MWh
        section: "5.13"
        requirements: [BRQ-19173]
        starts_family: true

  - name: ghg_area_5m_rtd_price
    description: The five-minute price of energy that is attributed to a GHG regulation area.
    columns: [*ghg_area, *trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: GHGArea5MRTDPrice
        frequency: 5min
        unit: $/MWh
        section: "5.13"
        requirements: [BRQ-19230]
        starts_family: true

  - name: baa_ufe_election_flag
    description: 1 where an area outside the ISO's has elected to settle unaccounted-for energy.
    columns: [*baa, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAAUFEElectionFlag
        frequency: daily
        unit: flag
        section: "5.13"
        requirements: [BRQ-19289]

  - name: baa_5m_transmission_loss_quantity
    description: An area's transmission losses. Positive.
    columns: [*baa, *trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAA5MTransmissionLossQuantity
        frequency: 5min
        unit: MWh
        section: "5.13"
        requirements: [BRQ-19220]
        minimum: 0

  - name: baa_5m_rtd_lap_price
    description: The load-weighted average five-minute price of an area's load aggregation points.
    columns: [*baa, *trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAA5MRTDLAPPrice
        frequency: 5min
        unit: $/MWh
        section: "5.13"
        requirements: [BRQ-19220]
        starts_family: true

  - name: ba_5m_real_time_contract_change_quantity
    description: >-
      A valid and balanced change to a contract's schedule after the day-ahead market. A source is positive, a
      sink negative.
    columns:
      [*business_associate, *resource, *resource_type, *baa, *pnode, *contract, *contract_type, *trading_hour,
       *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BA5MRealTimeContractChangeQuantity
        frequency: 5min
        unit: MWh
        section: "5.13"
        requirements: [BRQ-19055, BRQ-19056, BRQ-19280]

  - name: ba_daily_under_over_schedule_amount
    description: What the ISO billed for under- or over-scheduled load. Tieout only checks whom it reached.
    columns: [*business_associate, *baa, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BADailyUnderOverScheduleAmount
        frequency: daily
        unit: $
        section: "5.13"
        requirements: [BRQ-19260]

  - name: ba_daily_intertie_deviation_penalty_amount
    description: What the ISO billed as an intertie deviation penalty. Tieout only checks whom it reached.
    columns: [*business_associate, *baa, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BADailyIntertieDeviationPenaltyAmount
        frequency: daily
        unit: $
        section: "5.13"
        requirements: [BRQ-19287]

  - name: nodal_15m_fmm_mec_price
    description: The energy component of a node's fifteen-minute price, as OASIS gives it, without an area.
    columns: [*pnode, *trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: Nodal15MFMMMECPrice
        frequency: 15min
        unit: $/MWh
        section: "5.13"
        starts_family: true

  - name: nodal_15m_fmm_total_mcc_price
    description: The congestion component of a node's fifteen-minute price, as OASIS gives it, for all areas together.
    columns: [*pnode, *trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: Nodal15MFMMTotalMCCPrice
        frequency: 15min
        unit: $/MWh
        section: "5.13"
        starts_family: true

  - name: nodal_15m_fmm_total_mgc_price
    description: The GHG component of a node's fifteen-minute price, as OASIS gives it, for all regulation areas.
    columns: [*pnode, *trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: Nodal15MFMMTotalMGCPrice
        frequency: 15min
        unit: $/MWh
        section: "5.13"
        starts_family: true

  - name: nodal_5m_rtd_mec_price
    description: The energy component of a node's five-minute price, as OASIS gives it, without an area.
    columns: [*pnode, *trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: Nodal5MRTDMECPrice
        frequency: 5min
        unit: $/MWh
        section: "5.13"
        starts_family: true

  - name: nodal_5m_rtd_total_mcc_price
    description: The congestion component of a node's five-minute price, as OASIS gives it, for all areas together.
    columns: [*pnode, *trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: Nodal5MRTDTotalMCCPrice
        frequency: 5min
        unit: $/MWh
        section: "5.13"
        starts_family: true

  - name: nodal_5m_rtd_total_mgc_price
    description: The GHG component of a node's five-minute price, as OASIS gives it, for all regulation areas.
    columns: [*pnode, *trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: Nodal5MRTDTotalMGCPrice
        frequency: 5min
        unit: $/MWh
        section: "5.13"
        starts_family: true

  - name: hourly_nodal_real_time_lmp
    description: The ISO's hourly real-time price of a load aggregation point.
    columns: [*pnode, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: HourlyNodalRealTimeLMP
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        rulings: [E13]
        requirements: [BRQ-19220]
        starts_family: true

  - name: baa_hourly_real_time_lap_price
    description: An area's hourly real-time load price, for unaccounted-for energy.
    columns: [*baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAAHourlyRealTimeLAPPrice
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        rulings: [E19]
        requirements: [BRQ-19220]

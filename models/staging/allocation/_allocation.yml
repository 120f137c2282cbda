anchors:
  - &edam_requirements {guide: edam_requirements, version: "2023"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &source_file {name: source_file, description: "{{ doc('source_file') }}"}
  - &source_line {name: source_line, description: "{{ doc('source_line') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &pnode {name: pnode, description: "{{ doc('pnode') }}"}
  - &ghg_area {name: ghg_area, description: "{{ doc('ghg_area') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &contract {name: contract, description: "{{ doc('contract') }}"}
  - &contract_type {name: contract_type, description: "{{ doc('contract_type') }}"}
  - &trading_interval {name: trading_interval, description: "{{ doc('trading_interval') }}"}
  - &BQ_-daily
    [*business_associate, *baa, *value, *source_file, *source_line]
  - &BrtQ_p-daily
    [*business_associate, *resource, *resource_type, *baa, *pnode, *value, *source_file, *source_line]
  - &Q_G-daily
    [*baa, *ghg_area, *value, *source_file, *source_line]
  - &BrQ_-daily
    [*business_associate, *resource, *baa, *value, *source_file, *source_line]
  - &BrtQ_G-hourly
    [*business_associate, *resource, *resource_type, *baa, *ghg_area, *trading_hour, *value, *source_file,
     *source_line]
  - &BQ_p-hourly
    [*business_associate, *baa, *pnode, *trading_hour, *value, *source_file, *source_line]
  - &BQ_Nz_-daily
    [*business_associate, *baa, *contract, *contract_type, *value, *source_file, *source_line]
  - &Q_-interval
    [*baa, *trading_hour, *trading_interval, *value, *source_file, *source_line]
  - &p-15min
    [*pnode, *trading_hour, *trading_interval, *value, *source_file, *source_line]
  - &p-5min
    [*pnode, *trading_hour, *trading_interval, *value, *source_file, *source_line]

models:
  - name: baa_entity_sc_flag
    description: >-
      1 for the one coordinator that takes what is allocated to an area. In the ISO's area it stands for the ISO's
      own accounts, such as the CRR balancing account.
    columns: *BQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAEntitySCFlag
        subscript: B Q'
        frequency: daily
        unit: flag
        section: "5.13"
        named_by: tieout
        rulings: [D1]
        requirements: [BRQ-19064]
        role: input
        family: shared_inputs

  - name: ba_resource_pricing_node_flag
    description: >-
      1 for the node whose prices a resource settles at: its own node, its load aggregation point or its
      scheduling point.
    columns: *BrtQ_p-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BAResourcePricingNodeFlag
        subscript: B r t Q' p
        frequency: daily
        unit: flag
        section: "5.13"
        named_by: tieout
        rulings: [D2]
        requirements: [BRQ-19010]
        role: input
        family: shared_inputs

  - name: baa_ghg_area_flag
    description: 1 where an area's demand lies in a GHG regulation area.
    columns: *Q_G-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAGHGAreaFlag
        subscript: Q' G
        frequency: daily
        unit: flag
        section: "5.13"
        named_by: tieout
        rulings: [D5]
        requirements: [BRQ-19070]
        role: input
        family: shared_inputs

  - name: ba_transfer_pathway2_holder_flag
    description: >-
      1 for the coordinator that released the right behind a pathway 2 transfer. Load it for both resources of the
      pair.
    columns: *BrQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BATransferPathway2HolderFlag
        subscript: B r Q'
        frequency: daily
        unit: flag
        section: "5.13"
        named_by: tieout
        rulings: [D6]
        requirements: [BRQ-19024, BRQ-19170]
        role: input
        family: shared_inputs

  - name: ba_hourly_resource_day_ahead_ghg_attribution_mw
    description: The part of a resource's day-ahead schedule that is deemed to serve a GHG regulation area.
    columns: *BrtQ_G-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceDayAheadGHGAttributionMW
        subscript: B r t Q' G
        frequency: hourly
        unit: MW
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19051]
        role: input
        family: shared_inputs

  - name: ba_hourly_nodal_virtual_award_mw
    description: A coordinator's net virtual award at a node. Supply is positive.
    columns: *BQ_p-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyNodalVirtualAwardMW
        subscript: B Q' p
        frequency: hourly
        unit: MW
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19010]
        role: input
        family: allocation

  - name: ba_contract_financial_sc_flag
    description: >-
      1 for the one coordinator that receives a contract's credits, and the area of its statement line.
    columns: *BQ_Nz_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BAContractFinancialSCFlag
        subscript: B Q' N z'
        frequency: daily
        unit: flag
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19176]
        role: input
        family: allocation

  - name: baa_15m_fmm_fru_price
    description: The fifteen-minute price of flexible ramp up in an area.
    columns: *Q_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BAA15MFMMFRUPrice
        subscript: Q'
        frequency: 15min
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19080]
        role: input
        family: allocation

  - name: baa_5m_rtd_fru_price
    description: The five-minute price of flexible ramp up in an area.
    columns: *Q_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BAA5MRTDFRUPrice
        subscript: Q'
        frequency: 5min
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19080]
        role: input
        family: allocation

  - name: baa_15m_fmm_frd_price
    description: The fifteen-minute price of flexible ramp down in an area.
    columns: *Q_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BAA15MFMMFRDPrice
        subscript: Q'
        frequency: 15min
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19080]
        role: input
        family: allocation

  - name: baa_5m_rtd_frd_price
    description: The five-minute price of flexible ramp down in an area.
    columns: *Q_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BAA5MRTDFRDPrice
        subscript: Q'
        frequency: 5min
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19080]
        role: input
        family: allocation

  - name: nodal_15m_fmm_fru_price
    description: >-
      The fifteen-minute price of flexible ramp up at a node. Where it has a row, it replaces the area's.
    columns: *p-15min
    config:
      meta:
        <<: *edam_requirements
        determinant: Nodal15MFMMFRUPrice
        subscript: p
        frequency: 15min
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        rulings: [E24]
        requirements: [BRQ-19390]
        role: input
        family: allocation

  - name: nodal_5m_rtd_fru_price
    description: The five-minute price of flexible ramp up at a node. Where it has a row, it replaces the area's.
    columns: *p-5min
    config:
      meta:
        <<: *edam_requirements
        determinant: Nodal5MRTDFRUPrice
        subscript: p
        frequency: 5min
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        rulings: [E24]
        requirements: [BRQ-19390]
        role: input
        family: allocation

  - name: nodal_15m_fmm_frd_price
    description: >-
      The fifteen-minute price of flexible ramp down at a node. Where it has a row, it replaces the area's.
    columns: *p-15min
    config:
      meta:
        <<: *edam_requirements
        determinant: Nodal15MFMMFRDPrice
        subscript: p
        frequency: 15min
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        rulings: [E24]
        requirements: [BRQ-19410]
        role: input
        family: allocation

  - name: nodal_5m_rtd_frd_price
    description: The five-minute price of flexible ramp down at a node. Where it has a row, it replaces the area's.
    columns: *p-5min
    config:
      meta:
        <<: *edam_requirements
        determinant: Nodal5MRTDFRDPrice
        subscript: p
        frequency: 5min
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        rulings: [E24]
        requirements: [BRQ-19410]
        role: input
        family: allocation

  - name: ba_hourly_transfer_pathway2_holder_flag
    description: 1 for the holder of a transfer resource's pathway 2 rights in an hour. It replaces the daily flag.
    columns: [*business_associate, *resource, *baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyTransferPathway2HolderFlag
        subscript: B r Q'
        frequency: hourly
        unit: flag
        section: "5.13"
        named_by: tieout
        role: input
        rulings: [D30]
        requirements: [BRQ-19024]
        family: shared_inputs

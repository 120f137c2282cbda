anchors:
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &pnode {name: pnode, description: "{{ doc('pnode') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &source_file {name: source_file, description: "{{ doc('source_file') }}"}
  - &source_line {name: source_line, description: "{{ doc('source_line') }}"}
  - &contract {name: contract, description: "{{ doc('contract') }}"}
  - &contract_type {name: contract_type, description: "{{ doc('contract_type') }}"}
  - &trading_interval {name: trading_interval, description: "{{ doc('trading_interval') }}"}

models:
  - name: ba_contract_financial_sc_flag
    description: >-
      1 for the one coordinator that receives a contract's credits, and the area of its statement line.
    columns: [*business_associate, *baa, *contract, *contract_type, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAContractFinancialSCFlag
        frequency: daily
        unit: flag
        section: "5.13"
        requirements: [BRQ-19176]

  - name: baa_15m_fmm_fru_price
    description: The fifteen-minute price of flexible ramp up in an area.
    columns: [*baa, *trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAA15MFMMFRUPrice
        frequency: 15min
        unit: $/MWh
        section: "5.13"
        requirements: [BRQ-19080]

  - name: baa_5m_rtd_fru_price
    description: The five-minute price of flexible ramp up in an area.
    columns: [*baa, *trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAA5MRTDFRUPrice
        frequency: 5min
        unit: $/MWh
        section: "5.13"
        requirements: [BRQ-19080]

  - name: baa_15m_fmm_frd_price
    description: The fifteen-minute price of flexible ramp down in an area.
    columns: [*baa, *trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAA15MFMMFRDPrice
        frequency: 15min
        unit: $/MWh
        section: "5.13"
        requirements: [BRQ-19080]

  - name: baa_5m_rtd_frd_price
    description: The five-minute price of flexible ramp down in an area.
    columns: [*baa, *trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAA5MRTDFRDPrice
        frequency: 5min
        unit: $/MWh
        section: "5.13"
        requirements: [BRQ-19080]

  - name: nodal_15m_fmm_fru_price
    description: >-
      The fifteen-minute price of flexible ramp up at a node. Where it has a row, it replaces the area's.
    columns: [*pnode, *trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: Nodal15MFMMFRUPrice
        frequency: 15min
        unit: $/MWh
        section: "5.13"
        rulings: [E24]
        requirements: [BRQ-19390]

  - name: nodal_5m_rtd_fru_price
    description: The five-minute price of flexible ramp up at a node. Where it has a row, it replaces the area's.
    columns: [*pnode, *trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: Nodal5MRTDFRUPrice
        frequency: 5min
        unit: $/MWh
        section: "5.13"
        rulings: [E24]
        requirements: [BRQ-19390]

  - name: nodal_15m_fmm_frd_price
    description: >-
      The fifteen-minute price of flexible ramp down at a node. Where it has a row, it replaces the area's.
    columns: [*pnode, *trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: Nodal15MFMMFRDPrice
        frequency: 15min
        unit: $/MWh
        section: "5.13"
        rulings: [E24]
        requirements: [BRQ-19410]

  - name: nodal_5m_rtd_frd_price
    description: The five-minute price of flexible ramp down at a node. Where it has a row, it replaces the area's.
    columns: [*pnode, *trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: Nodal5MRTDFRDPrice
        frequency: 5min
        unit: $/MWh
        section: "5.13"
        rulings: [E24]
        requirements: [BRQ-19410]

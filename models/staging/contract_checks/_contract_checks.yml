anchors:
  - &edam_requirements {guide: edam_requirements, version: "2023", named_by: tieout}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &contract {name: contract, description: "{{ doc('contract') }}"}
  - &contract_type {name: contract_type, description: "{{ doc('contract_type') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &source_file {name: source_file, description: "{{ doc('source_file') }}"}
  - &source_line {name: source_line, description: "{{ doc('source_line') }}"}
  - &BNz_-hourly
    [*business_associate, *contract, *contract_type, *trading_hour, *value, *source_file, *source_line]
  - &Nz_-hourly
    [*contract, *contract_type, *trading_hour, *value, *source_file, *source_line]

models:
  - name: ba_contract_hourly_sold_mw
    description: Rights sold out of a contract, by buyer. Each sale is then a contract of its own.
    columns: *BNz_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAContractHourlySoldMW
        subscript: B N z'
        frequency: hourly
        unit: MW
        section: "5.5"
        requirements: [BRQ-11250, BRQ-11140]
        role: input
        minimum: 0
        starts_family: true
        family: contract_checks

  - name: contract_hourly_released_mw
    description: Rights that a contract's holder released to the market by 9 am, on pathway 2.
    columns: *Nz_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: ContractHourlyReleasedMW
        subscript: N z'
        frequency: hourly
        unit: MW
        section: "5.5"
        requirements: [BRQ-11172]
        role: input
        minimum: 0
        starts_family: true
        family: contract_checks

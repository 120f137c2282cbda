anchors:
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &contract {name: contract, description: "{{ doc('contract') }}"}
  - &contract_type {name: contract_type, description: "{{ doc('contract_type') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &source_file {name: source_file, description: "{{ doc('source_file') }}"}
  - &source_line {name: source_line, description: "{{ doc('source_line') }}"}

models:
  - name: ba_contract_hourly_sold_mw
    description: Rights sold out of a contract, by buyer. Each sale is then a contract of its own.
    columns: [*business_associate, *contract, *contract_type, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAContractHourlySoldMW
        frequency: hourly
        unit: MW
        section: "5.5"
        requirements: [BRQ-11250, BRQ-11140]
        minimum: 0
        starts_family: true

  - name: contract_hourly_released_mw
    description: Rights that a contract's holder released to the market by 9 am, on pathway 2.
    columns: [*contract, *contract_type, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: ContractHourlyReleasedMW
        frequency: hourly
        unit: MW
        section: "5.5"
        requirements: [BRQ-11172]
        minimum: 0
        starts_family: true

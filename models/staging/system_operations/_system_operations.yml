anchors:
  - &edam_requirements {guide: edam_requirements, version: "2023"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &source_file {name: source_file, description: "{{ doc('source_file') }}"}
  - &source_line {name: source_line, description: "{{ doc('source_line') }}"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &market-daily
    [*value, *source_file, *source_line]
  - &B-daily
    [*business_associate, *value, *source_file, *source_line]

models:
  - name: caiso_gmc_system_operations_charge_rate
    description: The system operations rate in force. Tieout ships none.
    columns: *market-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: CAISOGMCSystemOperationsChargeRate
        subscript: ""
        frequency: daily
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19298]
        role: input
        minimum: 0
        starts_family: true
        family: system_operations

  - name: caiso_weim_market_services_charge_rate
    description: The market services part of the WEIM administrative charge. Tieout ships no rate.
    columns: *market-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: CAISOWEIMMarketServicesChargeRate
        subscript: ""
        frequency: daily
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19298]
        role: input
        minimum: 0
        starts_family: true
        family: system_operations

  - name: caiso_weim_system_operations_charge_rate
    description: The system operations part of the WEIM administrative charge. Tieout ships no rate.
    columns: *market-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: CAISOWEIMSystemOperationsChargeRate
        subscript: ""
        frequency: daily
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19298]
        role: input
        minimum: 0
        starts_family: true
        family: system_operations

  - name: gmc_system_operations_exclusion_flag
    description: 1 where the coordinator is exempt from CC 4561.
    columns: *B-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: GMCSystemOperationsExclusionFlag
        subscript: B
        frequency: daily
        unit: flag
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19298]
        role: input
        family: system_operations

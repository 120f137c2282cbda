anchors:
  - &value {name: value, description: "{{ doc('value') }}"}
  - &source_file {name: source_file, description: "{{ doc('source_file') }}"}
  - &source_line {name: source_line, description: "{{ doc('source_line') }}"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}

models:
  - name: caiso_gmc_system_operations_charge_rate
    description: The system operations rate in force. Tieout ships none.
    columns: [*value, *source_file, *source_line]
    config:
      meta:
        determinant: CAISOGMCSystemOperationsChargeRate
        frequency: daily
        unit: $/MWh
        section: "5.13"
        requirements: [BRQ-19298]
        minimum: 0
        starts_family: true

  - name: caiso_weim_market_services_charge_rate
    description: The market services part of the WEIM administrative charge. Tieout ships no rate.
    columns: [*value, *source_file, *source_line]
    config:
      meta:
        determinant: CAISOWEIMMarketServicesChargeRate
        frequency: daily
        unit: $/MWh
        section: "5.13"
        requirements: [BRQ-19298]
        minimum: 0
        starts_family: true

  - name: caiso_weim_system_operations_charge_rate
    description: The system operations part of the WEIM administrative charge. Tieout ships no rate.
    columns: [*value, *source_file, *source_line]
    config:
      meta:
        determinant: CAISOWEIMSystemOperationsChargeRate
        frequency: daily
        unit: $/MWh
        section: "5.13"
        requirements: [BRQ-19298]
        minimum: 0
        starts_family: true

  - name: gmc_system_operations_exclusion_flag
    description: 1 where the coordinator is exempt from CC 4561.
    columns: [*business_associate, *value, *source_file, *source_line]
    config:
      meta:
        determinant: GMCSystemOperationsExclusionFlag
        frequency: daily
        unit: flag
        section: "5.13"
        requirements: [BRQ-19298]

anchors:
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &source_file {name: source_file, description: "{{ doc('source_file') }}"}
  - &source_line {name: source_line, description: "{{ doc('source_line') }}"}

models:
  - name: baa_hourly_net_export_constraint_flag
    description: 1 in the hours for which an entity has activated its net export limit.
    columns: [*baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAAHourlyNetExportConstraintFlag
        frequency: hourly
        unit: flag
        section: "5.5"
        requirements: [BRQ-11290]
        starts_family: true

  - name: baa_hourly_confidence_factor
    description: The share of an area's ineligible supply that counts towards its net export limit.
    columns: [*baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAAHourlyConfidenceFactor
        frequency: hourly
        unit: ratio
        section: "5.5"
        requirements: [BRQ-11290]
        minimum: 0
        maximum: 1

  - name: baa_hourly_reliability_margin_mw
    description: The capacity that an area keeps back from export, beyond its sufficiency obligation.
    columns: [*baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAAHourlyReliabilityMarginMW
        frequency: hourly
        unit: MW
        section: "5.5"
        requirements: [BRQ-11290]
        minimum: 0

  - name: edam_net_export_constraint_flag
    description: 0 where the operator has switched off all net export limits. No row means 1.
    columns: [*value, *source_file, *source_line]
    config:
      meta:
        determinant: EDAMNetExportConstraintFlag
        frequency: daily
        unit: flag
        section: "5.7"
        requirements: [BRQ-13099]
        when_missing: 1

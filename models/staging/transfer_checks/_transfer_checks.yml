anchors:
  - &edam_requirements {guide: edam_requirements, version: "2023", named_by: tieout}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &source_file {name: source_file, description: "{{ doc('source_file') }}"}
  - &source_line {name: source_line, description: "{{ doc('source_line') }}"}
  - &Q_-hourly
    [*baa, *trading_hour, *value, *source_file, *source_line]
  - &market-daily
    [*value, *source_file, *source_line]

models:
  - name: baa_hourly_net_export_constraint_flag
    description: 1 in the hours for which an entity has activated its net export limit.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyNetExportConstraintFlag
        subscript: Q'
        frequency: hourly
        unit: flag
        section: "5.5"
        requirements: [BRQ-11290]
        role: input
        starts_family: true
        family: transfer_checks

  - name: baa_hourly_confidence_factor
    description: The share of an area's ineligible supply that counts towards its net export limit.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyConfidenceFactor
        subscript: Q'
        frequency: hourly
        unit: ratio
        section: "5.5"
        requirements: [BRQ-11290]
        role: input
        minimum: 0
        maximum: 1
        family: transfer_checks

  - name: baa_hourly_reliability_margin_mw
    description: The capacity that an area keeps back from export, beyond its sufficiency obligation.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyReliabilityMarginMW
        subscript: Q'
        frequency: hourly
        unit: MW
        section: "5.5"
        requirements: [BRQ-11290]
        role: input
        minimum: 0
        family: transfer_checks

  - name: edam_net_export_constraint_flag
    description: 0 where the operator has switched off all net export limits. No row means 1.
    columns: *market-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: EDAMNetExportConstraintFlag
        subscript: ""
        frequency: daily
        unit: flag
        section: "5.7"
        requirements: [BRQ-13099]
        role: input
        when_missing: 1
        family: transfer_checks

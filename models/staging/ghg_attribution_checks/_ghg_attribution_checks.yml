anchors:
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &source_file {name: source_file, description: "{{ doc('source_file') }}"}
  - &source_line {name: source_line, description: "{{ doc('source_line') }}"}

models:
  - name: edam_hourly_ghg_export_constraint_flag
    description: 0 where the operator has switched off the day-ahead GHG net export limits. No row means 1.
    columns: [*trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: EDAMHourlyGHGExportConstraintFlag
        frequency: hourly
        unit: flag
        section: "5.11"
        requirements: [BRQ-17110]
        when_missing: 1

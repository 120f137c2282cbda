anchors:
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &source_file {name: source_file, description: "{{ doc('source_file') }}"}
  - &source_line {name: source_line, description: "{{ doc('source_line') }}"}

models:
  - name: baa_hourly_day_ahead_tagged_import_mw
    description: >-
      An area's gross tagged imports and transfers in, three hours after the day-ahead results. Wheels and pseudo-ties
      are left out.
    columns: [*baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAAHourlyDayAheadTaggedImportMW
        frequency: hourly
        unit: MW
        section: "5.9"
        requirements: [BRQ-15060, BRQ-15062, BRQ-15063, BRQ-15069]
        minimum: 0
        starts_family: true

  - name: baa_hourly_final_tagged_import_mw
    description: The same, five hours before the trading hour. Without a row, the earlier tags stand.
    columns: [*baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAAHourlyFinalTaggedImportMW
        frequency: hourly
        unit: MW
        section: "5.9"
        requirements: [BRQ-15060, BRQ-15062, BRQ-15063, BRQ-15069]
        minimum: 0
        starts_family: true

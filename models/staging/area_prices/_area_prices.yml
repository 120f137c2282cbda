anchors:
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &source_file {name: source_file, description: "{{ doc('source_file') }}"}
  - &source_line {name: source_line, description: "{{ doc('source_line') }}"}

models:
  - name: baa_hourly_day_ahead_mec_price
    description: The energy component of an area's day-ahead prices.
    columns: [*baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAAHourlyDayAheadMECPrice
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        requirements: [BRQ-19010]

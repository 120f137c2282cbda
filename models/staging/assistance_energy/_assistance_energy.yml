anchors:
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &trading_interval {name: trading_interval, description: "{{ doc('trading_interval') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &source_file {name: source_file, description: "{{ doc('source_file') }}"}
  - &source_line {name: source_line, description: "{{ doc('source_line') }}"}

models:
  - name: market_15m_aet_surcharge_price
    description: The price of the assistance energy transfer surcharge.
    columns: [*trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: Market15MAETSurchargePrice
        frequency: 15min
        unit: $/MWh
        section: "5.13"
        requirements: [BRQ-19270]
        starts_family: true

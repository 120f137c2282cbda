anchors:
  - &trade_date {name: trade_date, description: "{{ doc('trade_date') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}

models:
  - name: peak_hours
    description: The hours of the trade date and of the 30 days before it, and which of them are on peak.
    config:
      meta:
        requirements: [BRQ-19020]
        rulings: [S1]
        key: [trade_date, trading_hour]
    columns:
      - *trade_date
      - *trading_hour
      - {name: is_on_peak, description: '1 in an on-peak hour, else 0.'}

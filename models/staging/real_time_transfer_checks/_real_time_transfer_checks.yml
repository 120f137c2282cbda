anchors:
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &trading_interval {name: trading_interval, description: "{{ doc('trading_interval') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &source_file {name: source_file, description: "{{ doc('source_file') }}"}
  - &source_line {name: source_line, description: "{{ doc('source_line') }}"}

models:
  - name: baa_15m_fmm_power_balance_relaxation_mw
    description: >-
      By how much the fifteen-minute market relaxed an area's power balance, with any available balancing capacity
      that it dispatched. A shortfall is positive.
    columns: [*baa, *trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAA15MFMMPowerBalanceRelaxationMW
        frequency: 15min
        unit: MW
        section: "5.10"
        starts_family: true
        requirements: [BRQ-16090]

  - name: baa_5m_rtd_power_balance_relaxation_mw
    description: >-
      By how much the five-minute market relaxed an area's power balance, with any available balancing capacity that
      it dispatched. A shortfall is positive.
    columns: [*baa, *trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAA5MRTDPowerBalanceRelaxationMW
        frequency: 5min
        unit: MW
        section: "5.10"
        starts_family: true
        requirements: [BRQ-16090]

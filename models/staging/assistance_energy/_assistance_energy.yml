anchors:
  - &edam_requirements {guide: edam_requirements, version: "2023"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &trading_interval {name: trading_interval, description: "{{ doc('trading_interval') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &source_file {name: source_file, description: "{{ doc('source_file') }}"}
  - &source_line {name: source_line, description: "{{ doc('source_line') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &market-interval
    [*trading_hour, *trading_interval, *value, *source_file, *source_line]
  - &Q_-interval
    [*baa, *trading_hour, *trading_interval, *value, *source_file, *source_line]

models:
  - name: market_15m_aet_surcharge_price
    description: The price of the assistance energy transfer surcharge.
    columns: *market-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: Market15MAETSurchargePrice
        subscript: ""
        frequency: 15min
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19270]
        role: input
        starts_family: true
        family: assistance_energy

  - name: baa_15m_weim_rse_upward_shortfall_mw
    description: >-
      By how much an area fell short in the real-time upward evaluation. For a sub-pool, its areas' rows add up to
      its shortfall.
    columns: *Q_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BAA15MWEIMRSEUpwardShortfallMW
        subscript: Q'
        frequency: 15min
        unit: MW
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19270]
        role: input
        minimum: 0
        family: assistance_energy

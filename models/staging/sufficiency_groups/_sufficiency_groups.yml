anchors:
  - &edam_requirements {guide: edam_requirements, version: "2023"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &source_file {name: source_file, description: "{{ doc('source_file') }}"}
  - &source_line {name: source_line, description: "{{ doc('source_line') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &trading_interval {name: trading_interval, description: "{{ doc('trading_interval') }}"}
  - &Q_-daily
    [*baa, *value, *source_file, *source_line]
  - &Q_-interval
    [*baa, *trading_hour, *trading_interval, *value, *source_file, *source_line]
  - &Q_-hourly
    [*baa, *trading_hour, *value, *source_file, *source_line]

models:
  - name: baa_aet_election_flag
    description: 1 where an area has elected assistance energy transfers.
    columns: *Q_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAAETElectionFlag
        subscript: Q'
        frequency: daily
        unit: flag
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19270]
        role: input
        family: shared_inputs

  - name: baa_15m_weim_rse_up_pass_flag
    description: >-
      1 where an area, or the pool that it is in, passed the real-time sufficiency evaluation upward; 0 where it
      failed.
    columns: *Q_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BAA15MWEIMRSEUpPassFlag
        subscript: Q'
        frequency: 15min
        unit: flag
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19380]
        role: input
        family: shared_inputs

  - name: baa_hourly_edam_upward_pool_flag
    description: 1 where an area is in EDAM's upward pool.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyEDAMUpwardPoolFlag
        subscript: Q'
        frequency: hourly
        unit: flag
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19270]
        role: input
        calculated_by: shadow_pools
        formula: BAAHourlyShadowUpwardPoolFlag
        family: shared_inputs

  - name: baa_15m_weim_rse_down_pass_flag
    description: >-
      1 where an area, or the pool that it is in, passed the real-time sufficiency evaluation downward; 0 where it
      failed.
    columns: *Q_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BAA15MWEIMRSEDownPassFlag
        subscript: Q'
        frequency: 15min
        unit: flag
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19380]
        role: input
        family: sufficiency_groups

  - name: baa_hourly_edam_downward_pool_flag
    description: 1 where an area is in EDAM's downward pool.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyEDAMDownwardPoolFlag
        subscript: Q'
        frequency: hourly
        unit: flag
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19274]
        role: input
        calculated_by: shadow_pools
        formula: BAAHourlyShadowDownwardPoolFlag
        family: shared_inputs

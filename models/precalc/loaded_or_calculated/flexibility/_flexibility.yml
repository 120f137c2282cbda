anchors:
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &trading_interval {name: trading_interval, description: "{{ doc('trading_interval') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &source_file {name: source_file, description: "{{ doc('source_file') }}"}
  - &source_line {name: source_line, description: "{{ doc('source_line') }}"}

models:
  - name: baa_15m_weim_rse_up_pass_flag
    description: >-
      1 where an area, or the pool that it is in, passed the real-time sufficiency evaluation upward; 0 where it failed.
    columns: [*baa, *trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAA15MWEIMRSEUpPassFlag
        frequency: 15min
        unit: flag
        section: "5.13"
        requirements: [BRQ-19380]
        guide: edam_requirements
        family: shared_inputs
        named_by: tieout
        calculated_by: shadow_flexibility
        formula: BAA15MShadowFlexPassFlag
        operand_filters:
          baa_15m_shadow_flex_pass_flag: service = 'FRU'

  - name: baa_15m_weim_rse_down_pass_flag
    description: >-
      1 where an area, or the pool that it is in, passed the real-time sufficiency evaluation downward; 0 where it
      failed.
    columns: [*baa, *trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAA15MWEIMRSEDownPassFlag
        frequency: 15min
        unit: flag
        section: "5.13"
        requirements: [BRQ-19380]
        guide: edam_requirements
        family: sufficiency_groups
        named_by: tieout
        calculated_by: shadow_flexibility
        formula: BAA15MShadowFlexPassFlag
        operand_filters:
          baa_15m_shadow_flex_pass_flag: service = 'FRD'

  - name: baa_15m_weim_rse_upward_shortfall_mw
    description: >-
      By how much an area fell short in the real-time upward evaluation. For a sub-pool, its areas' rows add up to its
      shortfall.
    columns: [*baa, *trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAA15MWEIMRSEUpwardShortfallMW
        frequency: 15min
        unit: MW
        section: "5.13"
        requirements: [BRQ-19270]
        minimum: 0
        guide: edam_requirements
        family: assistance_energy
        named_by: tieout
        calculated_by: shadow_flexibility
        formula: BAA15MShadowFlexShortfallMW

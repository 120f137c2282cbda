anchors:
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &service {name: service, description: "{{ doc('service') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &source_file {name: source_file, description: "{{ doc('source_file') }}"}
  - &source_line {name: source_line, description: "{{ doc('source_line') }}"}

models:
  - name: ba_edam_rse_upward_deficiency_mw
    description: >-
      What an area lacked upward in the day-ahead evaluation, by service: ENERGY, IRU, REG_UP, SPIN or NON_SPIN.
      No row means 0.
    columns: [*business_associate, *baa, *service, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAEDAMRSEUpwardDeficiencyMW
        frequency: hourly
        unit: MW
        section: "5.13"
        requirements: [BRQ-19030]
        calculated_by: shadow_sufficiency
        formula: BAEDAMRSEShadowUpwardDeficiencyMW
        minimum: 0
        look_back: window
        starts_family: true
        guide: edam_requirements
        family: rse_surcharge
        named_by: tieout

  - name: ba_edam_rse_downward_deficiency_mw
    description: "What an area lacked downward, by service: ENERGY, IRD or REG_DOWN. No row means 0."
    columns: [*business_associate, *baa, *service, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAEDAMRSEDownwardDeficiencyMW
        frequency: hourly
        unit: MW
        section: "5.13"
        requirements: [BRQ-19030]
        calculated_by: shadow_sufficiency
        formula: BAEDAMRSEShadowDownwardDeficiencyMW
        minimum: 0
        look_back: window
        starts_family: true
        guide: edam_requirements
        family: rse_surcharge
        named_by: tieout

  - name: ba_edam_rse_iru_requirement_mw
    description: An area's requirement of imbalance reserve up, after the diversity benefit.
    columns: [*business_associate, *baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAEDAMRSEIRURequirementMW
        frequency: hourly
        unit: MW
        section: "5.13"
        requirements: [BRQ-19030]
        calculated_by: shadow_sufficiency
        formula: BAEDAMRSEShadowIRURequirementMW
        minimum: 0
        guide: edam_requirements
        family: rse_surcharge
        named_by: tieout

  - name: ba_edam_rse_hourly_up_pass_flag
    description: >-
      1 where the area passed the day-ahead sufficiency evaluation upward in the hour, 0 where it failed.
    columns: [*business_associate, *baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAEDAMRSEHourlyUpPassFlag
        calculated_by: rse_surcharge
        formula: BAEDAMRSECalculatedHourlyUpPassFlag
        look_back: window
        frequency: hourly
        unit: flag
        section: "3.4"
        rulings: [A1]
        guide: cc8088

  - name: ba_edam_rse_hourly_down_pass_flag
    description: >-
      1 where the area passed the day-ahead sufficiency evaluation downward in the hour, 0 where it failed.
    columns: [*business_associate, *baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAEDAMRSEHourlyDownPassFlag
        calculated_by: rse_surcharge
        formula: BAEDAMRSECalculatedHourlyDownPassFlag
        frequency: hourly
        unit: flag
        section: "3.4"
        rulings: [A1]
        guide: cc8088

  - name: ba_edam_rse_on_peak_upward_failure_surcharge_amount
    description: What an area is charged in an on-peak hour for failing upward.
    columns: [*business_associate, *baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAEDAMRSEOnPeakUpwardFailureSurchargeAmount
        calculated_by: rse_surcharge
        formula: BAEDAMRSECalculatedOnPeakUpwardFailureSurchargeAmount
        frequency: hourly
        unit: $
        section: "3.5"
        guide: cc8088

  - name: ba_edam_rse_off_peak_upward_failure_surcharge_amount
    description: What an area is charged in an off-peak hour for failing upward.
    columns: [*business_associate, *baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAEDAMRSEOffPeakUpwardFailureSurchargeAmount
        calculated_by: rse_surcharge
        formula: BAEDAMRSECalculatedOffPeakUpwardFailureSurchargeAmount
        frequency: hourly
        unit: $
        section: "3.5"
        guide: cc8088

  - name: ba_edam_rse_downward_failure_surcharge_amount
    description: What an area is charged in an hour for failing downward.
    columns: [*business_associate, *baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAEDAMRSEDownwardFailureSurchargeAmount
        calculated_by: rse_surcharge
        formula: BAEDAMRSECalculatedDownwardFailureSurchargeAmount
        frequency: hourly
        unit: $
        section: "3.5"
        guide: cc8088

  - name: baa_hourly_edam_upward_pool_flag
    description: 1 where an area is in EDAM's upward pool.
    columns: [*baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAAHourlyEDAMUpwardPoolFlag
        frequency: hourly
        unit: flag
        section: "5.13"
        requirements: [BRQ-19270]
        calculated_by: shadow_pools
        formula: BAAHourlyShadowUpwardPoolFlag
        guide: edam_requirements
        family: shared_inputs
        named_by: tieout

  - name: baa_hourly_edam_downward_pool_flag
    description: 1 where an area is in EDAM's downward pool.
    columns: [*baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAAHourlyEDAMDownwardPoolFlag
        frequency: hourly
        unit: flag
        section: "5.13"
        requirements: [BRQ-19274]
        calculated_by: shadow_pools
        formula: BAAHourlyShadowDownwardPoolFlag
        guide: edam_requirements
        family: shared_inputs
        named_by: tieout

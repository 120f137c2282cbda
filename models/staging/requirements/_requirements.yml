anchors:
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &apnode {name: apnode, description: "{{ doc('apnode') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &source_file {name: source_file, description: "{{ doc('source_file') }}"}
  - &source_line {name: source_line, description: "{{ doc('source_line') }}"}
  - &trading_interval {name: trading_interval, description: "{{ doc('trading_interval') }}"}
  - &service {name: service, description: "{{ doc('service') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &paired_resource {name: paired_resource, description: "{{ doc('paired_resource') }}"}
  - &counter_baa {name: counter_baa, description: "{{ doc('counter_baa') }}"}

models:
  - name: baa_zone_hourly_base_load_forecast_mw
    description: A forecast zone's demand before any demand response adjustment. Positive. The zone goes in `apnode`.
    columns: [*baa, *apnode, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAAZoneHourlyBaseLoadForecastMW
        frequency: hourly
        unit: MW
        section: "5.2"
        rulings: [C3]
        requirements: [BRQ-04010a, BRQ-04013, BRQ-12060]
        minimum: 0
        starts_family: true

  - name: baa_zone_5m_submitted_dr_adjustment_mw
    description: Demand response that is not bid into the market. A cut in demand is positive, pre-cooling negative.
    columns: [*baa, *apnode, *trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAAZone5MSubmittedDRAdjustmentMW
        frequency: 5min
        unit: MW
        section: "5.2"
        rulings: [C3]
        requirements: [BRQ-04052]
        starts_family: true

  - name: baa_zone_submitted_dr_performance_factor
    description: The share of its demand response that a zone has delivered, as its entity submits it. No row means 1.
    columns: [*baa, *apnode, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAAZoneSubmittedDRPerformanceFactor
        frequency: daily
        unit: ratio
        section: "5.2"
        requirements: [BRQ-04041]
        minimum: 0
        maximum: 100
        when_missing: 1

  - name: baa_zone_override_dr_performance_factor
    description: The performance factor that the ISO sets in place of the submitted one.
    columns: [*baa, *apnode, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAAZoneOverrideDRPerformanceFactor
        frequency: daily
        unit: ratio
        section: "5.2"
        requirements: [BRQ-04041]
        minimum: 0
        maximum: 100

  - name: edam_excluded_dr_counts_flag
    description: 1 to read the requirements as letting the sufficiency evaluation count excluded demand response too.
    columns: [*value, *source_file, *source_line]
    config:
      meta:
        determinant: EDAMExcludedDRCountsFlag
        frequency: daily
        unit: flag
        section: "5.6"
        rulings: [C3]
        requirements: [BRQ-12016b]

  - name: baa_hourly_unbounded_ir_requirement_mw
    description: An area's imbalance reserve requirement as the ISO's regression gives it.
    columns: [*baa, *service, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAAHourlyUnboundedIRRequirementMW
        frequency: hourly
        unit: MW
        section: "5.3"
        requirements: [BRQ-05020, BRQ-12023]
        minimum: 0
        codes:
          service: [IRU, IRD]
        starts_family: true

  - name: baa_hourly_ir_upper_threshold_mw
    description: The most that an area's imbalance reserve requirement may be. No row means no limit.
    columns: [*baa, *service, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAAHourlyIRUpperThresholdMW
        frequency: hourly
        unit: MW
        section: "5.6"
        requirements: [BRQ-12011]
        minimum: 0
        codes:
          service: [IRU, IRD]

  - name: baa_hourly_ir_lower_threshold_mw
    description: The least that an area's imbalance reserve requirement may be.
    columns: [*baa, *service, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAAHourlyIRLowerThresholdMW
        frequency: hourly
        unit: MW
        section: "5.6"
        requirements: [BRQ-12011]
        minimum: 0
        codes:
          service: [IRU, IRD]

  - name: edam_hourly_unbounded_ir_requirement_mw
    description: The imbalance reserve requirement of the whole footprint, taken as one area.
    columns: [*service, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: EDAMHourlyUnboundedIRRequirementMW
        frequency: hourly
        unit: MW
        section: "5.3"
        requirements: [BRQ-05020]
        minimum: 0
        codes:
          service: [IRU, IRD]

  - name: edam_hourly_ir_upper_threshold_mw
    description: The most that the footprint's requirement may be. No row means no limit.
    columns: [*service, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: EDAMHourlyIRUpperThresholdMW
        frequency: hourly
        unit: MW
        section: "5.6"
        requirements: [BRQ-12011]
        minimum: 0
        codes:
          service: [IRU, IRD]

  - name: edam_hourly_ir_lower_threshold_mw
    description: The least that the footprint's requirement may be.
    columns: [*service, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: EDAMHourlyIRLowerThresholdMW
        frequency: hourly
        unit: MW
        section: "5.6"
        requirements: [BRQ-12011]
        minimum: 0
        codes:
          service: [IRU, IRD]

  - name: edam_diversity_benefit_portion_factor
    description: The part of the diversity benefit that the operator passes on. No row means all of it.
    columns: [*service, *value, *source_file, *source_line]
    config:
      meta:
        determinant: EDAMDiversityBenefitPortionFactor
        frequency: daily
        unit: ratio
        section: "5.6"
        requirements: [BRQ-12025]
        maximum: 1
        when_missing: 1
        minimum: 0
        codes:
          service: [IRU, IRD]

  - name: baa_hourly_as_requirement_mw
    description: An area's requirement of an ancillary service.
    columns: [*baa, *service, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAAHourlyASRequirementMW
        frequency: hourly
        unit: MW
        section: "5.5"
        requirements: [BRQ-11130]
        minimum: 0
        codes:
          service: [REG_UP, REG_DOWN, SPIN, NON_SPIN]
        starts_family: true

  - name: tsr_hourly_submitted_limit_mw
    description: >-
      The capacity that an entity releases on a transfer resource. Into its own area is positive. One side of the pair
      is enough.
    columns: [*resource, *baa, *paired_resource, *counter_baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: TSRHourlySubmittedLimitMW
        frequency: hourly
        unit: MW
        section: "5.5"
        requirements: [BRQ-11150, BRQ-11180]
        required: [resource, baa, paired_resource, counter_baa]
        starts_family: true

  - name: tsr_hourly_submitted_as_self_provision_mw
    description: An ancillary service self-provided over a transfer resource. What serves its own area is positive.
    columns:
      [*resource, *baa, *paired_resource, *counter_baa, *service, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: TSRHourlySubmittedASSelfProvisionMW
        frequency: hourly
        unit: MW
        section: "5.5"
        requirements: [BRQ-11150a]
        codes:
          service: [REG_UP, REG_DOWN, SPIN, NON_SPIN]
        required: [resource, baa, paired_resource, counter_baa]

anchors:
  - &edam_requirements {guide: edam_requirements, version: "2023", named_by: tieout}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &source_file {name: source_file, description: "{{ doc('source_file') }}"}
  - &source_line {name: source_line, description: "{{ doc('source_line') }}"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &component_type {name: component_type, description: "{{ doc('component_type') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &service {name: service, description: "{{ doc('service') }}"}
  - &counter_baa {name: counter_baa, description: "{{ doc('counter_baa') }}"}
  - &apnode {name: apnode, description: "{{ doc('apnode') }}"}
  - &paired_resource {name: paired_resource, description: "{{ doc('paired_resource') }}"}
  - &Q_-daily
    [*baa, *value, *source_file, *source_line]
  - &BQ_-daily
    [*business_associate, *baa, *value, *source_file, *source_line]
  - &Q_F_-daily
    [*baa, *component_type, *value, *source_file, *source_line]
  - &BrtQ_-daily
    [*business_associate, *resource, *resource_type, *baa, *value, *source_file, *source_line]
  - &r-daily
    [*resource, *value, *source_file, *source_line]
  - &rK-daily
    [*resource, *service, *value, *source_file, *source_line]
  - &rQ__-daily
    [*resource, *counter_baa, *value, *source_file, *source_line]
  - &Q_A-daily
    [*baa, *apnode, *value, *source_file, *source_line]
  - &rQ_r_Q__-daily
    [*resource, *baa, *paired_resource, *counter_baa, *value, *source_file, *source_line]

models:
  - name: baa_edam_participation_flag
    description: 1 for each area that takes part in EDAM, the ISO's included.
    columns: *Q_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAEDAMParticipationFlag
        subscript: Q'
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02020]
        role: input
        starts_family: true
        family: master_file_checks

  - name: baa_weim_participation_flag
    description: 1 for each area that takes part in WEIM.
    columns: *Q_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAWEIMParticipationFlag
        subscript: Q'
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02010]
        role: input
        family: master_file_checks

  - name: baa_npm_participation_flag
    description: 1 where an area takes the nodal price model service.
    columns: *Q_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BAANPMParticipationFlag
        subscript: Q'
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02054]
        role: input
        family: master_file_checks

  - name: baa_months_to_activation_count
    description: Whole months from an entity's implementation agreement to its activation in EDAM.
    columns: *Q_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAMonthsToActivationCount
        subscript: Q'
        frequency: daily
        unit: count
        section: "5.1"
        requirements: [BRQ-02020]
        role: input
        family: master_file_checks

  - name: ba_weim_entity_flag
    description: 1 for an area's entity coordinator in WEIM.
    columns: *BQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BAWEIMEntityFlag
        subscript: B Q'
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02010]
        role: input
        family: master_file_checks

  - name: baa_convergence_bidding_flag
    description: 1 where an area outside the ISO's has elected convergence bidding.
    columns: *Q_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAConvergenceBiddingFlag
        subscript: Q'
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02030, BRQ-11011]
        role: input
        family: master_file_checks

  - name: baa_day_ahead_own_forecast_flag
    description: 1 where an entity provides its own day-ahead forecast of this kind.
    columns: *Q_F_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BAADayAheadOwnForecastFlag
        subscript: Q' F'
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02040, BRQ-04012, BRQ-04021]
        role: input
        codes:
          component_type: [LOAD, SOLAR, WIND]
        family: master_file_checks

  - name: baa_real_time_own_forecast_flag
    description: 1 where an entity provides its own real-time forecast of this kind.
    columns: *Q_F_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BAARealTimeOwnForecastFlag
        subscript: Q' F'
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02040]
        role: input
        codes:
          component_type: [LOAD, SOLAR, WIND]
        family: master_file_checks

  - name: baa_dr_attestation_flag
    description: 1 where an entity has signed the attestation on its demand response.
    columns: *Q_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BAADRAttestationFlag
        subscript: Q'
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02041]
        role: input
        family: master_file_checks

  - name: ba_resource_edam_registration_flag
    description: 1 for the coordinator, type and area under which a resource is registered day-ahead.
    columns: *BrtQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BAResourceEDAMRegistrationFlag
        subscript: B r t Q'
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02050, BRQ-02070]
        role: input
        family: master_file_checks

  - name: ba_resource_weim_registration_flag
    description: 1 for the coordinator, type and area under which a resource is registered in WEIM.
    columns: *BrtQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BAResourceWEIMRegistrationFlag
        subscript: B r t Q'
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02050]
        role: input
        family: master_file_checks

  - name: resource_real_time_rse_eligible_flag
    description: 1 where a resource counts in the real-time sufficiency evaluation.
    columns: *r-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: ResourceRealTimeRSEEligibleFlag
        subscript: r
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02060]
        role: input
        family: master_file_checks

  - name: resource_service_eligible_flag
    description: 1 where a resource may provide a capacity service.
    columns: *rK-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: ResourceServiceEligibleFlag
        subscript: r K
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02062]
        role: input
        codes:
          service: [IRU, IRD, RCU, RCD, REG_UP, REG_DOWN, SPIN, NON_SPIN]
        family: master_file_checks

  - name: resource_counter_area_flag
    description: 1 for the area at the far end of an import or export.
    columns: *rQ__-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: ResourceCounterAreaFlag
        subscript: r Q''
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02086, BRQ-02089]
        role: input
        family: master_file_checks

  - name: baa_super_dgap_flag
    description: 1 where an area's nodes belong to a super generation aggregation point, named in `apnode`.
    columns: *Q_A-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BAASuperDGAPFlag
        subscript: Q' A
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02085]
        role: input
        family: master_file_checks

  - name: tsr_registration_flag
    description: 1 for each registered transfer resource, with its pair.
    columns: *rQ_r_Q__-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: TSRRegistrationFlag
        subscript: r Q' r' Q''
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02100, BRQ-02051]
        role: input
        required: [resource, baa, paired_resource, counter_baa]
        family: master_file_checks

  - name: tsr_tagging_flag
    description: 1 for the resource of a pair that submits the tag.
    columns: *r-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: TSRTaggingFlag
        subscript: r
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02100]
        role: input
        family: master_file_checks

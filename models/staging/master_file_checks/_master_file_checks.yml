anchors:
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

models:
  - name: baa_edam_participation_flag
    description: 1 for each area that takes part in EDAM, the ISO's included.
    columns: [*baa, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAAEDAMParticipationFlag
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02020]
        starts_family: true

  - name: baa_weim_participation_flag
    description: 1 for each area that takes part in WEIM.
    columns: [*baa, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAAWEIMParticipationFlag
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02010]

  - name: baa_npm_participation_flag
    description: 1 where an area takes the nodal price model service.
    columns: [*baa, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAANPMParticipationFlag
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02054]

  - name: baa_months_to_activation_count
    description: Whole months from an entity's implementation agreement to its activation in EDAM.
    columns: [*baa, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAAMonthsToActivationCount
        frequency: daily
        unit: count
        section: "5.1"
        requirements: [BRQ-02020]

  - name: ba_weim_entity_flag
    description: 1 for an area's entity coordinator in WEIM.
    columns: [*business_associate, *baa, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAWEIMEntityFlag
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02010]

  - name: baa_convergence_bidding_flag
    description: 1 where an area outside the ISO's has elected convergence bidding.
    columns: [*baa, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAAConvergenceBiddingFlag
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02030, BRQ-11011]

  - name: baa_day_ahead_own_forecast_flag
    description: 1 where an entity provides its own day-ahead forecast of this kind.
    columns: [*baa, *component_type, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAADayAheadOwnForecastFlag
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02040, BRQ-04012, BRQ-04021]
        codes:
          component_type: [LOAD, SOLAR, WIND]

  - name: baa_real_time_own_forecast_flag
    description: 1 where an entity provides its own real-time forecast of this kind.
    columns: [*baa, *component_type, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAARealTimeOwnForecastFlag
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02040]
        codes:
          component_type: [LOAD, SOLAR, WIND]

  - name: baa_dr_attestation_flag
    description: 1 where an entity has signed the attestation on its demand response.
    columns: [*baa, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAADRAttestationFlag
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02041]

  - name: ba_resource_edam_registration_flag
    description: 1 for the coordinator, type and area under which a resource is registered day-ahead.
    columns: [*business_associate, *resource, *resource_type, *baa, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAResourceEDAMRegistrationFlag
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02050, BRQ-02070]

  - name: ba_resource_weim_registration_flag
    description: 1 for the coordinator, type and area under which a resource is registered in WEIM.
    columns: [*business_associate, *resource, *resource_type, *baa, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAResourceWEIMRegistrationFlag
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02050]

  - name: resource_real_time_rse_eligible_flag
    description: 1 where a resource counts in the real-time sufficiency evaluation.
    columns: [*resource, *value, *source_file, *source_line]
    config:
      meta:
        determinant: ResourceRealTimeRSEEligibleFlag
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02060]

  - name: resource_service_eligible_flag
    description: 1 where a resource may provide a capacity service.
    columns: [*resource, *service, *value, *source_file, *source_line]
    config:
      meta:
        determinant: ResourceServiceEligibleFlag
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02062]
        codes:
          service: [IRU, IRD, RCU, RCD, REG_UP, REG_DOWN, SPIN, NON_SPIN]

  - name: resource_counter_area_flag
    description: 1 for the area at the far end of an import or export.
    columns: [*resource, *counter_baa, *value, *source_file, *source_line]
    config:
      meta:
        determinant: ResourceCounterAreaFlag
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02086, BRQ-02089]

  - name: baa_super_dgap_flag
    description: 1 where an area's nodes belong to a super generation aggregation point, named in `apnode`.
    columns: [*baa, *apnode, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAASuperDGAPFlag
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02085]

  - name: tsr_registration_flag
    description: 1 for each registered transfer resource, with its pair.
    columns: [*resource, *baa, *paired_resource, *counter_baa, *value, *source_file, *source_line]
    config:
      meta:
        determinant: TSRRegistrationFlag
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02100, BRQ-02051]
        required: [resource, baa, paired_resource, counter_baa]

  - name: tsr_tagging_flag
    description: 1 for the resource of a pair that submits the tag.
    columns: [*resource, *value, *source_file, *source_line]
    config:
      meta:
        determinant: TSRTaggingFlag
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02100]

anchors:
  - &edam_requirements {guide: edam_requirements, version: "2023", named_by: tieout}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &component_type {name: component_type, description: "{{ doc('component_type') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &service {name: service, description: "{{ doc('service') }}"}
  - &counter_baa {name: counter_baa, description: "{{ doc('counter_baa') }}"}
  - &apnode {name: apnode, description: "{{ doc('apnode') }}"}
  - &paired_resource {name: paired_resource, description: "{{ doc('paired_resource') }}"}
  - &contract {name: contract, description: "{{ doc('contract') }}"}
  - &contract_type {name: contract_type, description: "{{ doc('contract_type') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &ghg_area {name: ghg_area, description: "{{ doc('ghg_area') }}"}
  - &Q_-daily
    [*baa, *value]
  - &BQ_-daily
    [*business_associate, *baa, *value]
  - &r-daily
    [*resource, *value]
  - &Q_F_-daily
    [*baa, *component_type, *value]
  - &BrtQ_-daily
    [*business_associate, *resource, *resource_type, *baa, *value]
  - &BrtQ_K-daily
    [*business_associate, *resource, *resource_type, *baa, *service, *value]
  - &rQ__-daily
    [*resource, *counter_baa, *value]
  - &Q_A-daily
    [*baa, *apnode, *value]
  - &rQ_r_Q__-daily
    [*resource, *baa, *paired_resource, *counter_baa, *value]
  - &Nz_-daily
    [*contract, *contract_type, *value]
  - &BrtQ_-hourly
    [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
  - &BrtQ_G-daily
    [*business_associate, *resource, *resource_type, *baa, *ghg_area, *value]

models:
  - name: baa_edam_without_weim_flag
    description: The area is in EDAM but not in WEIM.
    columns: *Q_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAEDAMWithoutWEIMFlag
        subscript: Q'
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02010]
        role: calculated
        finding: violation
        formula: 1 WHERE BAAEDAMParticipationFlag = 1 AND BAAWEIMParticipationFlag = 0 AND baa <> 'CISO'
        family: master_file_checks

  - name: ba_entity_coordinator_mismatch_flag
    description: The area's entity coordinator is not the same in EDAM and WEIM.
    columns: *BQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BAEntityCoordinatorMismatchFlag
        subscript: B Q'
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02010, BRQ-02052]
        role: calculated
        finding: violation
        formula: 1 WHERE BAAEDAMParticipationFlag = 1 AND BAAEntitySCFlag <> BAWEIMEntityFlag AND baa <> 'CISO'
        family: master_file_checks

  - name: baa_several_entity_coordinators_count
    description: The area has this many entity coordinators, not one.
    columns: *Q_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BAASeveralEntityCoordinatorsCount
        subscript: Q'
        frequency: daily
        unit: count
        section: "5.1"
        requirements: [BRQ-02052]
        role: calculated
        formula: COUNT(BAAEntitySCFlag) WHERE it is above 1
        finding: violation
        family: master_file_checks

  - name: resource_several_registrations_count
    description: The resource is registered this many times, under different coordinators, types or areas.
    columns: *r-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: ResourceSeveralRegistrationsCount
        subscript: r
        frequency: daily
        unit: count
        section: "5.1"
        requirements: [BRQ-02052]
        role: calculated
        formula: COUNT(BAResourceEDAMRegistrationFlag) WHERE it is above 1
        finding: violation
        family: master_file_checks

  - name: baa_activation_outside_window_flag
    description: The activation date is not 6 to 24 months after the implementation agreement.
    columns: *Q_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAActivationOutsideWindowFlag
        subscript: Q'
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02020]
        role: calculated
        finding: violation
        formula: 1 WHERE BAAMonthsToActivationCount < 6 OR BAAMonthsToActivationCount > 24
        family: master_file_checks

  - name: baa_virtual_award_without_election_flag
    description: The area has virtual awards but has not elected convergence bidding.
    columns: *Q_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAVirtualAwardWithoutElectionFlag
        subscript: Q'
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02030, BRQ-11120]
        role: calculated
        finding: violation
        formula: 1 WHERE BAAConvergenceBiddingFlag = 0 AND baa <> 'CISO'
        operand_filters:
          ba_hourly_da_virtual_supply_award_quantity: value <> 0
          ba_hourly_da_virtual_demand_award_quantity: value <> 0
        family: master_file_checks

  - name: baa_forecast_election_mismatch_flag
    description: The entity provides this forecast itself in one market and takes the ISO's in the other.
    columns: *Q_F_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAForecastElectionMismatchFlag
        subscript: Q' F'
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02040]
        role: calculated
        finding: violation
        formula: 1 WHERE BAADayAheadOwnForecastFlag <> BAARealTimeOwnForecastFlag
        family: master_file_checks

  - name: baa_dr_without_attestation_flag
    description: The entity has the demand response inclusion flag but has signed no attestation.
    columns: *Q_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BAADRWithoutAttestationFlag
        subscript: Q'
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02041, BRQ-02042]
        role: calculated
        finding: violation
        formula: 1 WHERE BAADRInclusionFlag = 1 AND BAADRAttestationFlag = 0
        family: master_file_checks

  - name: ba_resource_coordinator_mismatch_flag
    description: The supply resource is not registered in WEIM under the same coordinator.
    columns: *BrtQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BAResourceCoordinatorMismatchFlag
        subscript: B r t Q'
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02050]
        role: calculated
        finding: violation
        formula: >-
          1 WHERE BAResourceEDAMRegistrationFlag = 1 AND BAResourceWEIMRegistrationFlag = 0 AND baa <> 'CISO'
        operand_filters:
          ba_resource_edam_registration_flag: resource_type = 'GEN'
        family: master_file_checks

  - name: baa_edam_and_npm_flag
    description: The area is in EDAM and also takes the nodal price model service.
    columns: *Q_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAEDAMAndNPMFlag
        subscript: Q'
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02054, BRQ-20260]
        role: calculated
        finding: violation
        formula: 1 WHERE BAAEDAMParticipationFlag = 1 AND BAANPMParticipationFlag = 1
        family: master_file_checks

  - name: ba_resource_day_ahead_only_rse_flag
    description: The resource counts in the day-ahead sufficiency evaluation but not in the real-time one.
    columns: *BrtQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BAResourceDayAheadOnlyRSEFlag
        subscript: B r t Q'
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02060]
        role: calculated
        finding: violation
        formula: >-
          1 WHERE BAResourceEDAMRegistrationFlag = 1 AND ResourceRSEEligibleFlag = 1 AND
          ResourceRealTimeRSEEligibleFlag = 0
        family: master_file_checks

  - name: ba_resource_ineligible_service_flag
    description: The resource bids, self-provides or is awarded a service for which it is not eligible.
    columns: *BrtQ_K-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BAResourceIneligibleServiceFlag
        subscript: B r t Q' K
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02062]
        role: calculated
        finding: violation
        formula: >-
          1 WHERE BAResourceEDAMRegistrationFlag = 1 AND ResourceServiceEligibleFlag = 0 AND
          BAHourlyResourceCapacityBidMW + BAHourlyResourceASSelfProvisionMW + BAHourlyResourceCapacityAwardMW > 0
        family: master_file_checks

  - name: ba_resource_should_be_rse_eligible_flag
    description: >-
      A dynamic or pseudo-tied resource, or an intertie outside the ISO's area, is not registered as eligible for the
      sufficiency evaluation.
    columns: *BrtQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BAResourceShouldBeRSEEligibleFlag
        subscript: B r t Q'
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02080, BRQ-02082]
        role: calculated
        finding: violation
        formula: >-
          1 WHERE BAResourceEDAMRegistrationFlag = 1 AND ResourceRSEEligibleFlag = 0 AND ResourceKindFlag for
          WHEEL/NON_PT_EXPORT/PSEUDO_TIE_OUT = 0 AND (ResourceKindFlag for DYNAMIC/PSEUDO_TIE = 1 OR (resource_type IN
          ('ITIE', 'ETIE') AND baa <> 'CISO'))
        operand_filters:
          resource_kind_flag: >-
            (component_type in ('DYNAMIC', 'PSEUDO_TIE')) or (component_type in ('WHEEL', 'NON_PT_EXPORT',
            'PSEUDO_TIE_OUT'))
        family: master_file_checks

  - name: ba_resource_wrongly_rse_eligible_flag
    description: >-
      A load, a wheel, a low-priority export or a resource pseudo-tied out is registered as eligible for the
      sufficiency evaluation.
    columns: *BrtQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BAResourceWronglyRSEEligibleFlag
        subscript: B r t Q'
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02090]
        role: calculated
        finding: violation
        formula: >-
          1 WHERE BAResourceEDAMRegistrationFlag = 1 AND ResourceRSEEligibleFlag = 1 AND (ResourceKindFlag = 1 OR
          resource_type = 'LOAD')
        operand_filters:
          resource_kind_flag: component_type in ('WHEEL', 'NON_PT_EXPORT', 'PSEUDO_TIE_OUT')
        family: master_file_checks

  - name: ba_resource_uncontracted_iso_import_flag
    description: >-
      An import into the ISO's area is eligible for the sufficiency evaluation without a contract or resource
      adequacy.
    columns: *BrtQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BAResourceUncontractedISOImportFlag
        subscript: B r t Q'
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02082]
        role: calculated
        finding: violation
        formula: >-
          1 WHERE BAResourceEDAMRegistrationFlag = 1 AND ResourceRSEEligibleFlag = 1 AND
          EXISTS(ResourceContractCapacityMW) = 0 AND ResourceKindFlag = 0
        operand_filters:
          ba_resource_edam_registration_flag: resource_type = 'ITIE' and baa = 'CISO'
          resource_kind_flag: component_type in ('RA', 'DYNAMIC', 'PSEUDO_TIE', 'PT_WHEEL')
        family: master_file_checks

  - name: ba_resource_economic_intertie_bid_flag
    description: A static intertie outside the ISO's area bids a range, where it may only self-schedule.
    columns: *BrtQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BAResourceEconomicIntertieBidFlag
        subscript: B r t Q'
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02082, BRQ-11060]
        role: calculated
        finding: violation
        formula: >-
          1 WHERE BAHourlyResourceOfferedMaxMW > BAHourlyResourceOfferedMinMW AND ResourceKindFlag = 0 AND baa <>
          'CISO'
        operand_filters:
          ba_hourly_resource_offered_max_mw: resource_type in ('ITIE', 'ETIE')
          ba_hourly_resource_offered_min_mw: resource_type in ('ITIE', 'ETIE')
          resource_kind_flag: component_type in ('DYNAMIC', 'PSEUDO_TIE')
        family: master_file_checks

  - name: resource_between_edam_areas_flag
    description: An import or export runs between two EDAM areas, where only transfers may.
    columns: *rQ__-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: ResourceBetweenEDAMAreasFlag
        subscript: r Q''
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02080, BRQ-02089, BRQ-11055a]
        role: calculated
        formula: >-
          ResourceCounterAreaFlag WHERE BAAEDAMParticipationFlag = 1 for the far area AND ResourceKindFlag is not RA
        finding: violation
        family: master_file_checks

  - name: baa_edam_in_super_dgap_flag
    description: An EDAM area's nodes are still in a super generation aggregation point.
    columns: *Q_A-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAEDAMInSuperDGAPFlag
        subscript: Q' A
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02085]
        role: calculated
        finding: violation
        formula: 1 WHERE BAASuperDGAPFlag = 1 AND BAAEDAMParticipationFlag = 1
        family: master_file_checks

  - name: baa_several_super_dgap_count
    description: The area is in this many super generation aggregation points, which must not overlap.
    columns: *Q_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BAASeveralSuperDGAPCount
        subscript: Q'
        frequency: daily
        unit: count
        section: "5.1"
        requirements: [BRQ-02085]
        role: calculated
        formula: COUNT(BAASuperDGAPFlag) WHERE it is above 1
        finding: violation
        family: master_file_checks

  - name: tsr_bad_pair_flag
    description: >-
      The transfer resource's pair is not registered, one of the two areas is not in EDAM, or not exactly one of the
      two tags.
    columns: *rQ_r_Q__-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: TSRBadPairFlag
        subscript: r Q' r' Q''
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02100]
        role: calculated
        formula: >-
          TSRRegistrationFlag WHERE the pair lacks TSRRegistrationFlag OR an area lacks BAAEDAMParticipationFlag OR
          the two values of TSRTaggingFlag do not add up to 1
        finding: violation
        family: master_file_checks

  - name: resource_several_commodities_count
    description: The transfer resource is registered for this many services, not one.
    columns: *r-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: ResourceSeveralCommoditiesCount
        subscript: r
        frequency: daily
        unit: count
        section: "5.1"
        requirements: [BRQ-02120]
        role: calculated
        formula: COUNT(ResourceRSECommodityFlag) WHERE it is above 1
        finding: violation
        family: master_file_checks

  - name: resource_commodity_mismatch_flag
    description: An eligible transfer resource is registered for no service, or an ineligible one for a service.
    columns: *r-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: ResourceCommodityMismatchFlag
        subscript: r
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02110, BRQ-02120]
        role: calculated
        finding: violation
        formula: 1 WHERE TSRRegistrationFlag = 1 AND ResourceRSEEligibleFlag <> ResourceRSECommodityFlag
        family: master_file_checks

  - name: resource_contract_transfer_not_energy_flag
    description: A transfer resource under a contract is registered for a service other than energy.
    columns: *r-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: ResourceContractTransferNotEnergyFlag
        subscript: r
        frequency: daily
        unit: flag
        section: "5.5"
        requirements: [BRQ-11170, BRQ-02130]
        role: calculated
        finding: violation
        formula: 1 WHERE ResourceRSECommodityFlag = 1 AND EXISTS(ResourceContractCapacityMW) = 1
        operand_filters:
          resource_rse_commodity_flag: service <> 'ENERGY'
        family: master_file_checks

  - name: contract_unknown_type_flag
    description: The contract's type is none of TOR, ETC, OATT1 and OATT2.
    columns: *Nz_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: ContractUnknownTypeFlag
        subscript: N z'
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02130, BRQ-02134, BRQ-11260]
        role: calculated
        finding: violation
        formula: 1 WHERE contract_type NOT IN ('TOR', 'ETC', 'OATT1', 'OATT2')
        family: master_file_checks

  - name: resource_several_ghg_areas_count
    description: The resource lies in this many GHG regulation areas, not one.
    columns: *r-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: ResourceSeveralGHGAreasCount
        subscript: r
        frequency: daily
        unit: count
        section: "5.1"
        requirements: [BRQ-02141]
        role: calculated
        formula: COUNT(ResourceGHGAreaFlag) WHERE it is above 1
        finding: violation
        family: master_file_checks

  - name: ba_hourly_resource_excess_ghg_contract_mw
    description: The resource's GHG contracts add up to this much more than its maximum output.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceExcessGHGContractMW
        subscript: B r t Q'
        frequency: hourly
        unit: MW
        section: "5.1"
        requirements: [BRQ-02142]
        role: calculated
        finding: violation
        formula: >-
          BAHourlyResourceGHGContractMW - ResourcePmaxMW WHERE EXISTS(ResourcePmaxMW) = 1 AND
          BAHourlyResourceGHGContractMW > ResourcePmaxMW
        family: master_file_checks

  - name: ba_resource_inside_ghg_contract_flag
    description: The resource has a GHG contract with a regulation area that it lies in or is pseudo-tied to.
    columns: *BrtQ_G-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BAResourceInsideGHGContractFlag
        subscript: B r t Q' G
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02142]
        role: calculated
        finding: violation
        formula: 1 WHERE BAHourlyResourceGHGContractMW > 0 AND BAResourceGHGInsideFlag = 1
        family: master_file_checks

  - name: ba_resource_bad_ghg_pseudo_tie_flag
    description: >-
      A GHG pseudo-tie's area overlaps no GHG regulation area, or it crosses from another regulation area without an
      energy pseudo-tie.
    columns: *BrtQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BAResourceBadGHGPseudoTieFlag
        subscript: B r t Q'
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02145]
        role: calculated
        finding: violation
        formula: >-
          1 WHERE BAResourceEDAMRegistrationFlag = 1 AND ResourceGHGPseudoTieFlag = 1 AND (BAADayAheadGHGOverlapFlag =
          0 OR (ResourceGHGAreaFlag = 1 AND ResourceKindFlag = 0))
        operand_filters:
          resource_kind_flag: component_type = 'PSEUDO_TIE'
        family: master_file_checks

anchors:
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

models:
  - name: baa_edam_without_weim_flag
    description: The area is in EDAM but not in WEIM.
    columns: [*baa, *value]
    config:
      meta:
        determinant: BAAEDAMWithoutWEIMFlag
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02010]
        finding: violation
        formula: 1 WHERE BAAEDAMParticipationFlag = 1 AND BAAWEIMParticipationFlag = 0 AND baa <> 'CISO'

  - name: ba_entity_coordinator_mismatch_flag
    description: The area's entity coordinator is not the same in EDAM and WEIM.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BAEntityCoordinatorMismatchFlag
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02010, BRQ-02052]
        finding: violation
        formula: 1 WHERE BAAEDAMParticipationFlag = 1 AND BAAEntitySCFlag <> BAWEIMEntityFlag AND baa <> 'CISO'

  - name: baa_several_entity_coordinators_count
    description: The area has this many entity coordinators, not one.
    columns: [*baa, *value]
    config:
      meta:
        determinant: BAASeveralEntityCoordinatorsCount
        frequency: daily
        unit: count
        section: "5.1"
        requirements: [BRQ-02052]
        formula: COUNT(BAAEntitySCFlag) WHERE it is above 1
        finding: violation

  - name: resource_several_registrations_count
    description: The resource is registered this many times, under different coordinators, types or areas.
    columns: [*resource, *value]
    config:
      meta:
        determinant: ResourceSeveralRegistrationsCount
        frequency: daily
        unit: count
        section: "5.1"
        requirements: [BRQ-02052]
        formula: COUNT(BAResourceEDAMRegistrationFlag) WHERE it is above 1
        finding: violation

  - name: baa_activation_outside_window_flag
    description: The activation date is not 6 to 24 months after the implementation agreement.
    columns: [*baa, *value]
    config:
      meta:
        determinant: BAAActivationOutsideWindowFlag
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02020]
        finding: violation
        formula: 1 WHERE BAAMonthsToActivationCount < 6 OR BAAMonthsToActivationCount > 24

  - name: baa_virtual_award_without_election_flag
    description: The area has virtual awards but has not elected convergence bidding.
    columns: [*baa, *value]
    config:
      meta:
        determinant: BAAVirtualAwardWithoutElectionFlag
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02030, BRQ-11120]
        finding: violation
        formula: >-
          1 at each BAHourlyDAVirtualSupplyAwardQuantity or BAHourlyDAVirtualDemandAwardQuantity WHERE
          BAAConvergenceBiddingFlag = 0 AND baa <> 'CISO'

  - name: baa_forecast_election_mismatch_flag
    description: The entity provides this forecast itself in one market and takes the ISO's in the other.
    columns: [*baa, *component_type, *value]
    config:
      meta:
        determinant: BAAForecastElectionMismatchFlag
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02040]
        finding: violation
        formula: 1 WHERE BAADayAheadOwnForecastFlag <> BAARealTimeOwnForecastFlag

  - name: baa_dr_without_attestation_flag
    description: The entity has the demand response inclusion flag but has signed no attestation.
    columns: [*baa, *value]
    config:
      meta:
        determinant: BAADRWithoutAttestationFlag
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02041, BRQ-02042]
        finding: violation
        formula: 1 WHERE BAADRInclusionFlag = 1 AND BAADRAttestationFlag = 0

  - name: ba_resource_coordinator_mismatch_flag
    description: The supply resource is not registered in WEIM under the same coordinator.
    columns: [*business_associate, *resource, *resource_type, *baa, *value]
    config:
      meta:
        determinant: BAResourceCoordinatorMismatchFlag
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02050]
        finding: violation
        formula: >-
          1 WHERE BAResourceEDAMRegistrationFlag = 1 AND BAResourceWEIMRegistrationFlag = 0 AND baa <> 'CISO'

  - name: baa_edam_and_npm_flag
    description: The area is in EDAM and also takes the nodal price model service.
    columns: [*baa, *value]
    config:
      meta:
        determinant: BAAEDAMAndNPMFlag
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02054, BRQ-20260]
        finding: violation
        formula: 1 WHERE BAAEDAMParticipationFlag = 1 AND BAANPMParticipationFlag = 1

  - name: ba_resource_day_ahead_only_rse_flag
    description: The resource counts in the day-ahead sufficiency evaluation but not in the real-time one.
    columns: [*business_associate, *resource, *resource_type, *baa, *value]
    config:
      meta:
        determinant: BAResourceDayAheadOnlyRSEFlag
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02060]
        finding: violation
        formula: >-
          1 WHERE BAResourceEDAMRegistrationFlag = 1 AND ResourceRSEEligibleFlag = 1 AND
          ResourceRealTimeRSEEligibleFlag = 0

  - name: ba_resource_ineligible_service_flag
    description: The resource bids, self-provides or is awarded a service for which it is not eligible.
    columns: [*business_associate, *resource, *resource_type, *baa, *service, *value]
    config:
      meta:
        determinant: BAResourceIneligibleServiceFlag
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02062]
        finding: violation
        formula: >-
          1 WHERE BAResourceEDAMRegistrationFlag = 1 AND ResourceServiceEligibleFlag = 0 AND
          BAHourlyResourceCapacityBidMW + BAHourlyResourceASSelfProvisionMW + BAHourlyResourceCapacityAwardMW > 0

  - name: ba_resource_should_be_rse_eligible_flag
    description: >-
      A dynamic or pseudo-tied resource, or an intertie outside the ISO's area, is not registered as eligible for the
      sufficiency evaluation.
    columns: [*business_associate, *resource, *resource_type, *baa, *value]
    config:
      meta:
        determinant: BAResourceShouldBeRSEEligibleFlag
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02080, BRQ-02082]
        finding: violation
        formula: >-
          1 WHERE BAResourceEDAMRegistrationFlag = 1 AND ResourceRSEEligibleFlag = 0 AND ResourceKindFlag for
          WHEEL/NON_PT_EXPORT/PSEUDO_TIE_OUT = 0 AND (ResourceKindFlag for DYNAMIC/PSEUDO_TIE = 1 OR (resource_type IN
          ('ITIE', 'ETIE') AND baa <> 'CISO'))

  - name: ba_resource_wrongly_rse_eligible_flag
    description: >-
      A load, a wheel, a low-priority export or a resource pseudo-tied out is registered as eligible for the
      sufficiency evaluation.
    columns: [*business_associate, *resource, *resource_type, *baa, *value]
    config:
      meta:
        determinant: BAResourceWronglyRSEEligibleFlag
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02090]
        finding: violation
        formula: >-
          1 WHERE BAResourceEDAMRegistrationFlag = 1 AND ResourceRSEEligibleFlag = 1 AND (ResourceKindFlag = 1 OR
          resource_type = 'LOAD')

  - name: ba_resource_uncontracted_iso_import_flag
    description: >-
      An import into the ISO's area is eligible for the sufficiency evaluation without a contract or resource
      adequacy.
    columns: [*business_associate, *resource, *resource_type, *baa, *value]
    config:
      meta:
        determinant: BAResourceUncontractedISOImportFlag
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02082]
        finding: violation
        formula: >-
          1 WHERE BAResourceEDAMRegistrationFlag = 1 AND ResourceRSEEligibleFlag = 1 AND
          EXISTS(ResourceContractCapacityMW) = 0 AND ResourceKindFlag = 0

  - name: ba_resource_economic_intertie_bid_flag
    description: A static intertie outside the ISO's area bids a range, where it may only self-schedule.
    columns: [*business_associate, *resource, *resource_type, *baa, *value]
    config:
      meta:
        determinant: BAResourceEconomicIntertieBidFlag
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02082, BRQ-11060]
        finding: violation
        formula: >-
          1 WHERE BAHourlyResourceOfferedMaxMW > BAHourlyResourceOfferedMinMW AND ResourceKindFlag = 0 AND baa <>
          'CISO'

  - name: resource_between_edam_areas_flag
    description: An import or export runs between two EDAM areas, where only transfers may.
    columns: [*resource, *counter_baa, *value]
    config:
      meta:
        determinant: ResourceBetweenEDAMAreasFlag
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02080, BRQ-02089, BRQ-11055a]
        formula: >-
          ResourceCounterAreaFlag WHERE BAAEDAMParticipationFlag = 1 for the far area AND ResourceKindFlag is not RA
        finding: violation

  - name: baa_edam_in_super_dgap_flag
    description: An EDAM area's nodes are still in a super generation aggregation point.
    columns: [*baa, *apnode, *value]
    config:
      meta:
        determinant: BAAEDAMInSuperDGAPFlag
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02085]
        finding: violation
        formula: 1 WHERE BAASuperDGAPFlag = 1 AND BAAEDAMParticipationFlag = 1

  - name: baa_several_super_dgap_count
    description: The area is in this many super generation aggregation points, which must not overlap.
    columns: [*baa, *value]
    config:
      meta:
        determinant: BAASeveralSuperDGAPCount
        frequency: daily
        unit: count
        section: "5.1"
        requirements: [BRQ-02085]
        formula: COUNT(BAASuperDGAPFlag) WHERE it is above 1
        finding: violation

  - name: tsr_bad_pair_flag
    description: >-
      The transfer resource's pair is not registered, one of the two areas is not in EDAM, or not exactly one of the
      two tags.
    columns: [*resource, *baa, *paired_resource, *counter_baa, *value]
    config:
      meta:
        determinant: TSRBadPairFlag
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02100]
        formula: >-
          TSRRegistrationFlag WHERE the pair lacks TSRRegistrationFlag OR an area lacks BAAEDAMParticipationFlag OR
          the two values of TSRTaggingFlag do not add up to 1
        finding: violation

  - name: resource_several_commodities_count
    description: The transfer resource is registered for this many services, not one.
    columns: [*resource, *value]
    config:
      meta:
        determinant: ResourceSeveralCommoditiesCount
        frequency: daily
        unit: count
        section: "5.1"
        requirements: [BRQ-02120]
        formula: SUM(ResourceRSECommodityFlag) WHERE it is above 1
        finding: violation

  - name: resource_commodity_mismatch_flag
    description: An eligible transfer resource is registered for no service, or an ineligible one for a service.
    columns: [*resource, *value]
    config:
      meta:
        determinant: ResourceCommodityMismatchFlag
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02110, BRQ-02120]
        finding: violation
        formula: 1 WHERE TSRRegistrationFlag = 1 AND ResourceRSEEligibleFlag <> ResourceRSECommodityFlag

  - name: resource_contract_transfer_not_energy_flag
    description: A transfer resource under a contract is registered for a service other than energy.
    columns: [*resource, *value]
    config:
      meta:
        determinant: ResourceContractTransferNotEnergyFlag
        frequency: daily
        unit: flag
        section: "5.5"
        requirements: [BRQ-11170, BRQ-02130]
        finding: violation
        formula: 1 WHERE ResourceRSECommodityFlag = 1 AND EXISTS(ResourceContractCapacityMW) = 1

  - name: contract_unknown_type_flag
    description: The contract's type is none of TOR, ETC, OATT1 and OATT2.
    columns: [*contract, *contract_type, *value]
    config:
      meta:
        determinant: ContractUnknownTypeFlag
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02130, BRQ-02134, BRQ-11260]
        finding: violation
        formula: >-
          1 at each ResourceContractCapacityMW or ContractHourlyEntitlementMW WHERE contract_type NOT IN ('TOR',
          'ETC', 'OATT1', 'OATT2')

  - name: resource_several_ghg_areas_count
    description: The resource lies in this many GHG regulation areas, not one.
    columns: [*resource, *value]
    config:
      meta:
        determinant: ResourceSeveralGHGAreasCount
        frequency: daily
        unit: count
        section: "5.1"
        requirements: [BRQ-02141]
        formula: COUNT(ResourceGHGAreaFlag) WHERE it is above 1
        finding: violation

  - name: ba_hourly_resource_excess_ghg_contract_mw
    description: The resource's GHG contracts add up to this much more than its maximum output.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceExcessGHGContractMW
        frequency: hourly
        unit: MW
        section: "5.1"
        requirements: [BRQ-02142]
        finding: violation
        formula: >-
          BAHourlyResourceGHGContractMW - ResourcePmaxMW WHERE EXISTS(ResourcePmaxMW) = 1 AND
          BAHourlyResourceGHGContractMW > ResourcePmaxMW

  - name: ba_resource_inside_ghg_contract_flag
    description: The resource has a GHG contract with a regulation area that it lies in or is pseudo-tied to.
    columns: [*business_associate, *resource, *resource_type, *baa, *ghg_area, *value]
    config:
      meta:
        determinant: BAResourceInsideGHGContractFlag
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02142]
        finding: violation
        formula: 1 WHERE BAHourlyResourceGHGContractMW > 0 AND BAResourceGHGInsideFlag = 1

  - name: ba_resource_bad_ghg_pseudo_tie_flag
    description: >-
      A GHG pseudo-tie's area overlaps no GHG regulation area, or it crosses from another regulation area without an
      energy pseudo-tie.
    columns: [*business_associate, *resource, *resource_type, *baa, *value]
    config:
      meta:
        determinant: BAResourceBadGHGPseudoTieFlag
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02145]
        finding: violation
        formula: >-
          1 WHERE BAResourceEDAMRegistrationFlag = 1 AND ResourceGHGPseudoTieFlag = 1 AND (BAADayAheadGHGOverlapFlag =
          0 OR (ResourceGHGAreaFlag = 1 AND ResourceKindFlag = 0))

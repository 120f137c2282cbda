anchors:
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &ghg_area {name: ghg_area, description: "{{ doc('ghg_area') }}"}

models:
  - name: ba_hourly_resource_ghg_pass_capacity_mw
    description: >-
      The capacity that takes part in the GHG reference pass: what is not committed to a regulation area by contract.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceGHGPassCapacityMW
        frequency: hourly
        unit: MW
        section: "5.11"
        requirements: [BRQ-17040]
        formula: >-
          IF ResourceGHGPseudoTieFlag = 1 THEN ResourcePmaxMW ELSE MAX(0, ResourcePmaxMW -
          BAHourlyResourceGHGContractMW) at each BAHourlyResourceGHGPassScheduleMW WHERE EXISTS(ResourcePmaxMW) = 1

  - name: ba_hourly_resource_ghg_reference_point_mw
    description: The output that a resource would have had without serving a GHG regulation area. Never negative.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceGHGReferencePointMW
        frequency: hourly
        unit: MW
        section: "5.11"
        requirements: [BRQ-17050, BRQ-17060]
        formula: MAX(0, BAHourlyResourceGHGPassScheduleMW)

  - name: ba_hourly_resource_excess_ghg_reference_mw
    description: >-
      The GHG reference point takes in this much capacity that is committed by contract, or above the resource's
      maximum.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceExcessGHGReferenceMW
        frequency: hourly
        unit: MW
        section: "5.11"
        requirements: [BRQ-17040]
        finding: violation
        formula: >-
          BAHourlyResourceGHGReferencePointMW - BAHourlyResourceGHGPassCapacityMW WHERE
          BAHourlyResourceGHGReferencePointMW > BAHourlyResourceGHGPassCapacityMW

  - name: ba_hourly_resource_ghg_attributable_mw
    description: The most of a resource's day-ahead output that all GHG regulation areas together may be given.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceGHGAttributableMW
        frequency: hourly
        unit: MW
        section: "5.11"
        rulings: [C14]
        requirements: [BRQ-17080, BRQ-17070]
        formula: >-
          IF EXISTS(BAHourlyResourceOfferedMaxMW) = 1 THEN MAX(0, MIN(BAHourlyResourceDayAheadEnergyMW,
          BAHourlyResourceOfferedMaxMW - BAHourlyResourceGHGReferencePointMW)) ELSE MAX(0,
          BAHourlyResourceDayAheadEnergyMW) at each BAHourlyResourceDayAheadGHGAttributionMW or
          BAHourlyResourceGHGBidMW

  - name: ba_hourly_resource_ghg_attribution_limit_mw
    description: >-
      The most that may be attributed from a resource to one GHG regulation area. Without a GHG bid, or from inside,
      nothing.
    columns: [*business_associate, *resource, *resource_type, *baa, *ghg_area, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceGHGAttributionLimitMW
        frequency: hourly
        unit: MW
        section: "5.11"
        rulings: [C14]
        requirements: [BRQ-17080]
        formula: >-
          (1 - BAResourceGHGInsideFlag) * MIN(BAHourlyResourceGHGBidMW, BAHourlyResourceGHGAttributableMW) at each
          BAHourlyResourceDayAheadGHGAttributionMW

  - name: ba_has_ghg_bids_flag
    description: >-
      1 where a coordinator's day-ahead GHG bids in an area are loaded. Only then are its resources' attributions
      checked.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BAHasGHGBidsFlag
        frequency: daily
        unit: flag
        section: "5.11"
        requirements: [BRQ-17080]
        formula: 1 WHERE EXISTS(BAHourlyResourceGHGBidMW)

  - name: ba_hourly_resource_excess_ghg_attribution_mw
    description: The day-ahead GHG attribution is above the resource's limit by this much.
    columns: [*business_associate, *resource, *resource_type, *baa, *ghg_area, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceExcessGHGAttributionMW
        frequency: hourly
        unit: MW
        section: "5.11"
        requirements: [BRQ-17080]
        finding: violation
        formula: >-
          BAHourlyResourceDayAheadGHGAttributionMW - BAHourlyResourceGHGAttributionLimitMW WHERE BAHasGHGBidsFlag = 1
          AND BAHourlyResourceDayAheadGHGAttributionMW > BAHourlyResourceGHGAttributionLimitMW

  - name: ba_hourly_resource_excess_total_ghg_attribution_mw
    description: >-
      The resource's attributions to several GHG regulation areas are together above what it can give by this much.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceExcessTotalGHGAttributionMW
        frequency: hourly
        unit: MW
        section: "5.11"
        rulings: [C14]
        requirements: [BRQ-17080]
        finding: violation
        formula: >-
          MIN(BAHourlyResourceDayAheadGHGAttributionMW, BAHourlyResourceGHGAttributionLimitMW) -
          BAHourlyResourceGHGAttributableMW WHERE BAHasGHGBidsFlag = 1 AND
          MIN(BAHourlyResourceDayAheadGHGAttributionMW, BAHourlyResourceGHGAttributionLimitMW) >
          BAHourlyResourceGHGAttributableMW

  - name: baa_hourly_ghg_area_failure_flag
    description: >-
      1 where an area that overlaps a GHG regulation area failed the day-ahead sufficiency evaluation upward.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyGHGAreaFailureFlag
        frequency: hourly
        unit: flag
        section: "5.11"
        requirements: [BRQ-17110]
        formula: BAADayAheadGHGOverlapFlag * (1 - BAEDAMRSEHourlyUpPassFlag)

  - name: edam_hourly_ghg_export_limit_active_flag
    description: 1 in the hours in which the day-ahead GHG net export limits apply.
    columns: [*trading_hour, *value]
    config:
      meta:
        determinant: EDAMHourlyGHGExportLimitActiveFlag
        frequency: hourly
        unit: flag
        section: "5.11"
        requirements: [BRQ-17110]
        formula: >-
          EDAMHourlyGHGExportConstraintFlag * (1 - BAAHourlyGHGAreaFailureFlag) at each
          BAHourlyResourceDayAheadGHGAttributionMW

  - name: baa_hourly_eligible_ghg_export_mw
    description: An area's eligible energy transfers out to areas that overlap a GHG regulation area, with none netted.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyEligibleGHGExportMW
        frequency: hourly
        unit: MW
        section: "5.11"
        requirements: [BRQ-17120]
        formula: The sum of MAX(0, -TSRHourlyRSEEnergyMovementMW) towards areas with a BAADayAheadGHGOverlapFlag

  - name: baa_hourly_ghg_attribution_limit_mw
    description: >-
      The most that may be attributed from an area that overlaps no GHG regulation area, where the limit applies.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyGHGAttributionLimitMW
        frequency: hourly
        unit: MW
        section: "5.11"
        rulings: [C17]
        requirements: [BRQ-17120]
        formula: >-
          MAX(BAHourlyResourceGHGContractMW, BAAHourlyEligibleGHGExportMW, BAAHourlyDayAheadNetExportMW) at each
          BAHourlyResourceDayAheadGHGAttributionMW WHERE EDAMHourlyGHGExportLimitActiveFlag = 1 AND
          BAADayAheadGHGOverlapFlag = 0

  - name: baa_hourly_excess_ghg_attribution_mw
    description: >-
      The area's day-ahead GHG attributions are above its net export limit by this much. The ISO applies the export of
      its previous iteration, which may differ.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyExcessGHGAttributionMW
        frequency: hourly
        unit: MW
        section: "5.11"
        rulings: [C17]
        requirements: [BRQ-17120]
        finding: violation
        formula: >-
          BAHourlyResourceDayAheadGHGAttributionMW - BAAHourlyGHGAttributionLimitMW WHERE
          BAHourlyResourceDayAheadGHGAttributionMW > BAAHourlyGHGAttributionLimitMW

  - name: ghg_area_hourly_outward_attribution_mw
    description: What resources inside a GHG regulation area have attributed to other ones.
    columns: [*ghg_area, *trading_hour, *value]
    config:
      meta:
        determinant: GHGAreaHourlyOutwardAttributionMW
        frequency: hourly
        unit: MW
        section: "5.11"
        requirements: [BRQ-17122]
        formula: >-
          SUM(BAHourlyResourceDayAheadGHGAttributionMW), counting the resources whose BAResourceGHGInsideFlag is 1 for
          another regulation area

  - name: ghg_area_hourly_outward_contract_mw
    description: What resources inside a GHG regulation area have committed by contract to other ones.
    columns: [*ghg_area, *trading_hour, *value]
    config:
      meta:
        determinant: GHGAreaHourlyOutwardContractMW
        frequency: hourly
        unit: MW
        section: "5.11"
        requirements: [BRQ-17122]
        formula: >-
          SUM(BAHourlyResourceGHGContractMW), counting the resources whose BAResourceGHGInsideFlag is 1 for another
          regulation area

  - name: ghg_area_hourly_excess_outward_attribution_mw
    description: >-
      Attributions out of the GHG regulation area are above both its contracts and its net export by this much.
    columns: [*ghg_area, *trading_hour, *value]
    config:
      meta:
        determinant: GHGAreaHourlyExcessOutwardAttributionMW
        frequency: hourly
        unit: MW
        section: "5.11"
        rulings: [C17]
        requirements: [BRQ-17122]
        finding: violation
        formula: >-
          GHGAreaHourlyOutwardAttributionMW - MAX(GHGAreaHourlyOutwardContractMW, GHGAreaHourlyNetExportMW) WHERE
          EDAMHourlyGHGExportLimitActiveFlag = 1 AND EXISTS(GHGAreaHourlyNetExportMW) = 1 AND
          GHGAreaHourlyOutwardAttributionMW > MAX(GHGAreaHourlyOutwardContractMW, GHGAreaHourlyNetExportMW)

  - name: ghg_area_hourly_missing_export_flag
    description: Attributions out of the GHG regulation area are not checked. Load GHGAreaHourlyNetExportMW.
    columns: [*ghg_area, *trading_hour, *value]
    config:
      meta:
        determinant: GHGAreaHourlyMissingExportFlag
        frequency: hourly
        unit: flag
        section: "5.11"
        requirements: [BRQ-17122]
        finding: gap
        formula: 1 WHERE GHGAreaHourlyOutwardAttributionMW > 0 AND EXISTS(GHGAreaHourlyNetExportMW) = 0

  - name: ba_hourly_resource_missing_ghg_reference_input_flag
    description: >-
      A GHG limit is only partly checked. An attribution needs the coordinator's GHG bids and the resource's bid
      range; a contract needs ResourcePmaxMW.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceMissingGHGReferenceInputFlag
        frequency: hourly
        unit: flag
        section: "5.11"
        requirements: [BRQ-17080, BRQ-17040]
        finding: gap
        formula: >-
          1 WHERE (BAHourlyResourceDayAheadGHGAttributionMW > 0 AND (BAHasGHGBidsFlag = 0 OR
          EXISTS(BAHourlyResourceOfferedMaxMW) = 0)) OR (BAHourlyResourceGHGContractMW > 0 AND EXISTS(ResourcePmaxMW)
          = 0)

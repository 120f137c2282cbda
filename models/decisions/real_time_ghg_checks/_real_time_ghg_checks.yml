anchors:
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &trading_interval {name: trading_interval, description: "{{ doc('trading_interval') }}"}
  - &ghg_area {name: ghg_area, description: "{{ doc('ghg_area') }}"}

models:
  - name: baa_real_time_ghg_overlap_flag
    description: 1 where any part of an area lies in a GHG regulation area in real time.
    columns: [*baa, *value]
    config:
      meta:
        determinant: BAARealTimeGHGOverlapFlag
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02185, BRQ-02140]
        formula: MAX(BAARealTimeGHGAreaFlag, BAAPartialGHGAreaFlag)

  - name: ba_hourly_resource_real_time_ghg_reference_point_mw
    description: >-
      A resource's real-time GHG reference: its day-ahead schedule less its attributions or, in an area that is only
      in WEIM, its base schedule.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceRealTimeGHGReferencePointMW
        frequency: hourly
        unit: MW
        section: "5.11"
        requirements: [BRQ-17200]
        formula: >-
          MAX(0, BAHourlyResourceDayAheadEnergyMW - BAHourlyResourceDayAheadGHGAttributionMW) + MAX(0,
          ROUND(SettlementIntervalResourceBaseSchedule, 2)) at each BAHourlyResourceRealTimeGHGBidMW

  - name: baa_15m_ghg_area_failure_flag
    description: >-
      1 where an area that overlaps a GHG regulation area failed the real-time sufficiency evaluation upward.
    columns: [*baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAA15MGHGAreaFailureFlag
        frequency: 15min
        unit: flag
        section: "5.11"
        requirements: [BRQ-17210, BRQ-17110]
        formula: BAARealTimeGHGOverlapFlag * (1 - BAA15MWEIMRSEUpPassFlag)

  - name: market_15m_ghg_area_failure_flag
    description: 1 where any such area failed, which lifts the real-time GHG net export limits.
    columns: [*trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: Market15MGHGAreaFailureFlag
        frequency: 15min
        unit: flag
        section: "5.11"
        requirements: [BRQ-17210]
        formula: BAA15MGHGAreaFailureFlag

  - name: ba_15m_resource_fmm_ghg_attribution_limit_mw
    description: The most that the fifteen-minute market may attribute from a resource to a GHG regulation area.
    columns: [*business_associate, *resource, *resource_type, *baa, *ghg_area, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BA15MResourceFMMGHGAttributionLimitMW
        frequency: 15min
        unit: MW
        section: "5.11"
        rulings: [C14]
        requirements: [BRQ-17200]
        formula: >-
          0 where ResourceGHGAreaFlag, ResourceGHGPseudoTieFlag or BAARealTimeGHGAreaFlag is 1; otherwise MAX(0,
          MIN(BAHourlyResourceRealTimeGHGBidMW, BA15MResourceFMMDispatchMW, BAHourlyResourceRealTimeBidMaxMW -
          BAHourlyResourceRealTimeGHGReferencePointMW)) at each BA15MResourceFMMGHGAttributionMW WHERE
          EXISTS(BA15MResourceFMMDispatchMW) = 1 AND EXISTS(BAHourlyResourceRealTimeBidMaxMW) = 1

  - name: ba_15m_resource_fmm_excess_ghg_attribution_mw
    description: The fifteen-minute GHG attribution is above the resource's limit by this much.
    columns: [*business_associate, *resource, *resource_type, *baa, *ghg_area, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BA15MResourceFMMExcessGHGAttributionMW
        frequency: 15min
        unit: MW
        section: "5.11"
        requirements: [BRQ-17200]
        finding: violation
        formula: >-
          BA15MResourceFMMGHGAttributionMW - BA15MResourceFMMGHGAttributionLimitMW WHERE
          BA15MResourceFMMGHGAttributionMW > BA15MResourceFMMGHGAttributionLimitMW

  - name: ba_15m_resource_fmm_missing_ghg_input_flag
    description: >-
      A fifteen-minute GHG attribution is not checked. Load BA15MResourceFMMDispatchMW and
      BAHourlyResourceRealTimeBidMaxMW.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BA15MResourceFMMMissingGHGInputFlag
        frequency: hourly
        unit: flag
        section: "5.11"
        requirements: [BRQ-17200]
        finding: gap
        formula: 1 at each BA15MResourceFMMGHGAttributionMW WHERE EXISTS(BA15MResourceFMMGHGAttributionLimitMW) = 0

  - name: baa_15m_fmm_ghg_attribution_limit_mw
    description: >-
      The most that the fifteen-minute market may attribute from an area that overlaps no GHG regulation area, where
      the limit applies.
    columns: [*baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAA15MFMMGHGAttributionLimitMW
        frequency: 15min
        unit: MW
        section: "5.11"
        rulings: [C17]
        requirements: [BRQ-17210]
        formula: >-
          MAX(BAHourlyResourceGHGContractMW, BAA15MFMMNetExportMW - BAAHourlyReferenceNetExportMW) WHERE
          WEIMGHGExportConstraintFlag = 1 AND Market15MGHGAreaFailureFlag = 0 AND BAARealTimeGHGOverlapFlag = 0

  - name: baa_15m_fmm_excess_ghg_attribution_mw
    description: >-
      The area's fifteen-minute GHG attributions are above its net export limit by this much. The ISO applies the
      export of its previous iteration, which may differ.
    columns: [*baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAA15MFMMExcessGHGAttributionMW
        frequency: 15min
        unit: MW
        section: "5.11"
        rulings: [C17]
        requirements: [BRQ-17210]
        finding: violation
        formula: >-
          BA15MResourceFMMGHGAttributionMW - BAA15MFMMGHGAttributionLimitMW WHERE BA15MResourceFMMGHGAttributionMW >
          BAA15MFMMGHGAttributionLimitMW

  - name: ba_5m_resource_rtd_ghg_attribution_limit_mw
    description: The most that the five-minute market may attribute from a resource to a GHG regulation area.
    columns: [*business_associate, *resource, *resource_type, *baa, *ghg_area, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BA5MResourceRTDGHGAttributionLimitMW
        frequency: 5min
        unit: MW
        section: "5.11"
        rulings: [C14]
        requirements: [BRQ-17200]
        formula: >-
          0 where ResourceGHGAreaFlag, ResourceGHGPseudoTieFlag or BAARealTimeGHGAreaFlag is 1; otherwise MAX(0,
          MIN(BAHourlyResourceRealTimeGHGBidMW, BA5MResourceRTDDispatchMW, BAHourlyResourceRealTimeBidMaxMW -
          BAHourlyResourceRealTimeGHGReferencePointMW)) at each BA5MResourceRTDGHGAttributionMW WHERE
          EXISTS(BA5MResourceRTDDispatchMW) = 1 AND EXISTS(BAHourlyResourceRealTimeBidMaxMW) = 1

  - name: ba_5m_resource_rtd_excess_ghg_attribution_mw
    description: The five-minute GHG attribution is above the resource's limit by this much.
    columns: [*business_associate, *resource, *resource_type, *baa, *ghg_area, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BA5MResourceRTDExcessGHGAttributionMW
        frequency: 5min
        unit: MW
        section: "5.11"
        requirements: [BRQ-17200]
        finding: violation
        formula: >-
          BA5MResourceRTDGHGAttributionMW - BA5MResourceRTDGHGAttributionLimitMW WHERE BA5MResourceRTDGHGAttributionMW
          > BA5MResourceRTDGHGAttributionLimitMW

  - name: ba_5m_resource_rtd_missing_ghg_input_flag
    description: >-
      A five-minute GHG attribution is not checked. Load BA5MResourceRTDDispatchMW and
      BAHourlyResourceRealTimeBidMaxMW.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BA5MResourceRTDMissingGHGInputFlag
        frequency: hourly
        unit: flag
        section: "5.11"
        requirements: [BRQ-17200]
        finding: gap
        formula: 1 at each BA5MResourceRTDGHGAttributionMW WHERE EXISTS(BA5MResourceRTDGHGAttributionLimitMW) = 0

  - name: baa_5m_rtd_ghg_attribution_limit_mw
    description: >-
      The most that the five-minute market may attribute from an area that overlaps no GHG regulation area, where the
      limit applies.
    columns: [*baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAA5MRTDGHGAttributionLimitMW
        frequency: 5min
        unit: MW
        section: "5.11"
        rulings: [C17]
        requirements: [BRQ-17210]
        formula: >-
          MAX(BAHourlyResourceGHGContractMW, BAA5MRTDNetExportMW - BAAHourlyReferenceNetExportMW) WHERE
          WEIMGHGExportConstraintFlag = 1 AND Market15MGHGAreaFailureFlag = 0 AND BAARealTimeGHGOverlapFlag = 0

  - name: baa_5m_rtd_excess_ghg_attribution_mw
    description: >-
      The area's five-minute GHG attributions are above its net export limit by this much. The ISO applies the export
      of its previous iteration, which may differ.
    columns: [*baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAA5MRTDExcessGHGAttributionMW
        frequency: 5min
        unit: MW
        section: "5.11"
        rulings: [C17]
        requirements: [BRQ-17210]
        finding: violation
        formula: >-
          BA5MResourceRTDGHGAttributionMW - BAA5MRTDGHGAttributionLimitMW WHERE BA5MResourceRTDGHGAttributionMW >
          BAA5MRTDGHGAttributionLimitMW

  - name: ba_15m_resource_fmm_excess_total_ghg_attribution_mw
    description: >-
      A resource's attributions to all regulation areas together exceed its dispatch, or its room above the reference
      point, by this much.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BA15MResourceFMMExcessTotalGHGAttributionMW
        frequency: 15min
        unit: MW
        section: "5.11"
        rulings: [C14]
        requirements: [BRQ-17200]
        finding: violation
        formula: >-
          MIN(BA15MResourceFMMGHGAttributionMW, BA15MResourceFMMGHGAttributionLimitMW) - MAX(0,
          MIN(BA15MResourceFMMDispatchMW, BAHourlyResourceRealTimeBidMaxMW -
          BAHourlyResourceRealTimeTotalGHGReferenceMW)), where that is above 0

  - name: ba_5m_resource_rtd_excess_total_ghg_attribution_mw
    description: >-
      A resource's attributions to all regulation areas together exceed its dispatch, or its room above the reference
      point, by this much.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BA5MResourceRTDExcessTotalGHGAttributionMW
        frequency: 5min
        unit: MW
        section: "5.11"
        rulings: [C14]
        requirements: [BRQ-17200]
        finding: violation
        formula: >-
          MIN(BA5MResourceRTDGHGAttributionMW, BA5MResourceRTDGHGAttributionLimitMW) - MAX(0,
          MIN(BA5MResourceRTDDispatchMW, BAHourlyResourceRealTimeBidMaxMW -
          BAHourlyResourceRealTimeTotalGHGReferenceMW)), where that is above 0

  - name: ba_hourly_resource_real_time_total_ghg_reference_mw
    description: The real-time reference point for all regulation areas together.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceRealTimeTotalGHGReferenceMW
        frequency: hourly
        unit: MW
        section: "5.11"
        rulings: [C14]
        requirements: [BRQ-17200]
        formula: >-
          MAX(0, BAHourlyResourceDayAheadEnergyMW - BAHourlyResourceDayAheadGHGAttributionMW) + MAX(0,
          ROUND(SettlementIntervalResourceBaseSchedule, 2)) at each BAHourlyResourceRealTimeGHGBidMW

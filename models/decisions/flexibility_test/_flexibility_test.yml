anchors:
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &trading_interval {name: trading_interval, description: "{{ doc('trading_interval') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &service {name: service, description: "{{ doc('service') }}"}
  - &area_group {name: area_group, description: "{{ doc('area_group') }}"}
  - &component_type {name: component_type, description: "{{ doc('component_type') }}"}

models:
  - name: ba_15m_resource_highest_reachable_mw
    description: >-
      The highest output that a generator can reach by the end of a quarter hour. Without a real-time bid it keeps its
      day-ahead schedule.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BA15MResourceHighestReachableMW
        frequency: 15min
        unit: MW
        section: "5.10"
        rulings: [C31]
        requirements: [BRQ-16030]
        formula: >-
          BAHourlyResourceRealTimeOfferedMaxMW less BAHourlyResourceDayAheadASAwardMW and
          BAHourlyResourceASSelfProvisionMW, within ResourceRampUpRateMW of BAHourlyResourceInitialOutputMW;
          BAHourlyResourceDayAheadEnergyMW stands in for either

  - name: ba_15m_resource_lowest_reachable_mw
    description: >-
      The lowest output that a generator can reach by the end of a quarter hour. Without a real-time bid it keeps its
      day-ahead schedule.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BA15MResourceLowestReachableMW
        frequency: 15min
        unit: MW
        section: "5.10"
        rulings: [C31]
        requirements: [BRQ-16030]
        formula: >-
          BAHourlyResourceRealTimeOfferedMinMW plus BAHourlyResourceDayAheadASAwardMW and
          BAHourlyResourceASSelfProvisionMW, within ResourceRampDownRateMW of BAHourlyResourceInitialOutputMW;
          BAHourlyResourceDayAheadEnergyMW stands in for either

  - name: baa_15m_flex_position_mw
    description: An area's day-ahead imports and transfers in, less its exports and transfers out.
    columns: [*baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAA15MFlexPositionMW
        frequency: 15min
        unit: MW
        section: "5.10"
        requirements: [BRQ-16030]
        formula: BAHourlyResourceDayAheadEnergyMW - BAAHourlyDayAheadNetExportMW at each BAA15MRealTimeLoadForecastMW

  - name: baa_15m_flex_upward_margin_mw
    description: >-
      How far an area's supply can move upward of its forecast. In the pool it keeps its day-ahead position; outside,
      its tags count.
    columns: [*baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAA15MFlexUpwardMarginMW
        frequency: 15min
        unit: MW
        section: "5.10"
        rulings: [C31]
        requirements: [BRQ-16030, BRQ-16032]
        formula: >-
          BA15MResourceHighestReachableMW + (IF BAAHourlyEDAMUpwardPoolFlag = 1 THEN BAA15MFlexPositionMW ELSE
          BAA15MTaggedNetImportMW) - BAA15MRealTimeLoadForecastMW

  - name: baa_15m_flex_downward_margin_mw
    description: >-
      How far an area's supply can move downward of its forecast. In the pool it keeps its day-ahead position; outside,
      its tags count.
    columns: [*baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAA15MFlexDownwardMarginMW
        frequency: 15min
        unit: MW
        section: "5.10"
        rulings: [C31]
        requirements: [BRQ-16030, BRQ-16032]
        formula: >-
          BAA15MRealTimeLoadForecastMW - BA15MResourceLowestReachableMW - (IF BAAHourlyEDAMDownwardPoolFlag = 1 THEN
          BAA15MFlexPositionMW ELSE BAA15MTaggedNetImportMW)

  - name: baa_15m_flex_margin_mw
    description: An area's margin in each direction.
    columns: [*baa, *service, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAA15MFlexMarginMW
        frequency: 15min
        unit: MW
        section: "5.10"
        formula: BAA15MFlexUpwardMarginMW or BAA15MFlexDownwardMarginMW, for each service

  - name: baa_15m_flex_group_flag
    description: >-
      1 for the pool or single area as which an area is tested, and for the assistance sub-pool if it is in that too.
    columns: [*baa, *service, *area_group, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAA15MFlexGroupFlag
        frequency: 15min
        unit: flag
        section: "5.10"
        requirements: [BRQ-16030, BRQ-16032, BRQ-16065]
        formula: >-
          For each BAA15MFlexMarginMW: POOL by BAAHourlyEDAMUpwardPoolFlag or BAAHourlyEDAMDownwardPoolFlag, else the
          area by itself; upward also AET, for a pool's areas with BAAAETElectionFlag

  - name: group_15m_flex_shortfall_mw
    description: >-
      By how much a pool, the assistance sub-pool or a single area misses its requirement. A surplus is negative.
    columns: [*service, *area_group, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: Group15MFlexShortfallMW
        frequency: 15min
        unit: MW
        section: "5.10"
        rulings: [C31]
        requirements: [BRQ-16030, BRQ-16032, BRQ-16065]
        formula: >-
          Group15MUncertaintyRequirementMW where it has a row, else the sum of BAA15MUncertaintyRequirementMW, less the
          sum of BAA15MFlexMarginMW, over the areas with BAA15MFlexGroupFlag

  - name: baa_15m_shadow_flex_pass_flag
    description: 1 where an area, or the pool that it is in, passes the shadow flexibility test; 0 where it fails.
    columns: [*baa, *service, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAA15MShadowFlexPassFlag
        frequency: 15min
        unit: flag
        section: "5.10"
        rulings: [C2]
        requirements: [BRQ-16030, BRQ-16032, BRQ-16050]
        formula: >-
          1 where the Group15MFlexShortfallMW of the pool or single area in BAA15MFlexGroupFlag is at most 0.005, else 0

  - name: baa_15m_shadow_flex_shortfall_mw
    description: >-
      What a failing area lacks upward, or its equal share of what the assistance sub-pool lacks. It is 0 where the pool
      fails and the sub-pool does not.
    columns: [*baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAA15MShadowFlexShortfallMW
        frequency: 15min
        unit: MW
        section: "5.10"
        requirements: [BRQ-16032, BRQ-16065]
        formula: >-
          The Group15MFlexFailureMW of the single area or sub-pool in BAA15MFlexGroupFlag, in equal shares, where
          BAA15MShadowFlexPassFlag is 0

  - name: baa_15m_flex_result_mismatch_flag
    description: The ISO's result of the real-time flexibility test is not that of the shadow test.
    columns: [*baa, *service, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAA15MFlexResultMismatchFlag
        frequency: 15min
        unit: flag
        section: "5.10"
        finding: notice
        requirements: [BRQ-16050]
        formula: >-
          1 where BAA15MWEIMRSEUpPassFlag or BAA15MWEIMRSEDownPassFlag has a row that differs from
          BAA15MShadowFlexPassFlag

  - name: baa_15m_missing_flex_input_flag
    description: >-
      The shadow flexibility test lacks the area's FORECAST, real-time BIDS, UNCERTAINTY requirement each way or,
      outside the pool, TAGS. Load a 0 if there are none.
    columns: [*baa, *component_type, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAA15MMissingFlexInputFlag
        frequency: 15min
        unit: flag
        section: "5.10"
        finding: gap
        requirements: [BRQ-16030, BRQ-16032]
        formula: >-
          1 where an area with BAA15MRealTimeLoadForecastMW, BAAHourlyEDAMUpwardPoolFlag or
          BAAHourlyEDAMDownwardPoolFlag lacks that forecast in a tested interval, BAHourlyResourceRealTimeOfferedMaxMW,
          BAA15MUncertaintyRequirementMW or Group15MUncertaintyRequirementMW, or outside a pool BAA15MTaggedNetImportMW

  - name: group_15m_flex_failure_mw
    description: >-
      The pool, assistance sub-pool or single area fails the shadow flexibility test by this much, upward (FRU) or
      downward (FRD).
    columns: [*service, *area_group, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: Group15MFlexFailureMW
        frequency: 15min
        unit: MW
        section: "5.10"
        finding: notice
        requirements: [BRQ-16030, BRQ-16032, BRQ-16065]
        formula: Group15MFlexShortfallMW WHERE Group15MFlexShortfallMW > 0.005

  - name: ba_hourly_resource_missing_flex_start_flag
    description: >-
      The flexibility test does not know where this generator starts its ramp. Load BAHourlyResourceInitialOutputMW, be
      it 0.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceMissingFlexStartFlag
        frequency: hourly
        unit: flag
        section: "5.10"
        finding: gap
        requirements: [BRQ-16030]
        formula: >-
          1 for each BAHourlyResourceRealTimeOfferedMaxMW of a generator with a ResourceRampUpRateMW or
          ResourceRampDownRateMW, in an hour with a BAA15MRealTimeLoadForecastMW, without a
          BAHourlyResourceInitialOutputMW or a BAHourlyResourceDayAheadEnergyMW

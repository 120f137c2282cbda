anchors:
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &pnode {name: pnode, description: "{{ doc('pnode') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &intertie {name: intertie, description: "{{ doc('intertie') }}"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}

models:
  - name: baa_hourly_nodal_implied_mcc_price
    description: >-
      The congestion that an area's binding constraints cause at a node, by their shadow prices and shift factors.
    columns: [*baa, *pnode, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyNodalImpliedMCCPrice
        frequency: hourly
        unit: $/MWh
        section: "5.7"
        rulings: [C30]
        requirements: [BRQ-13160]
        formula: >-
          The sum over constraints of -BAAHourlyConstraintShadowPrice times the node's ConstraintHourlyShiftFactor, or
          without any its ConstraintAppliedShiftFactor

  - name: nodal_shift_factor_flag
    description: 1 for a node that has a shift factor or a branch. Only then can its congestion be checked.
    columns: [*pnode, *value]
    config:
      meta:
        determinant: NodalShiftFactorFlag
        frequency: daily
        unit: flag
        section: "5.7"
        formula: MAX(EXISTS(ConstraintAppliedShiftFactor), EXISTS(ConstraintHourlyShiftFactor), EXISTS(BranchEndCode))

  - name: hourly_nodal_congestion_mismatch_price
    description: >-
      The node's congestion component is above what the shadow prices and shift factors give by this much. A binding
      constraint or a factor may be missing, or the price wrong.
    columns: [*pnode, *trading_hour, *value]
    config:
      meta:
        determinant: HourlyNodalCongestionMismatchPrice
        frequency: hourly
        unit: $/MWh
        section: "5.7"
        finding: violation
        rulings: [C30]
        requirements: [BRQ-13160]
        formula: >-
          HourlyNodalUnexplainedCongestionPrice - HourlyNodalReferenceOffsetPrice, where the rounding of each
          BAAHourlyConstraintShadowPrice and factor cannot explain it

  - name: nodal_missing_shift_factor_flag
    description: The node has congestion but no shift factor, so its congestion component is not checked.
    columns: [*pnode, *value]
    config:
      meta:
        determinant: NodalMissingShiftFactorFlag
        frequency: daily
        unit: flag
        section: "5.7"
        finding: gap
        requirements: [BRQ-13160]
        formula: >-
          1 where HourlyNodalDayAheadMCCPrice is not 0 without a NodalShiftFactorFlag, on a day with a
          BAAHourlyConstraintShadowPrice

  - name: baa_hourly_constraint_missing_factor_flag
    description: >-
      The constraint has a shadow price but no shift factor, so the congestion that it causes shows as a mismatch.
    columns: [*baa, *intertie, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyConstraintMissingFactorFlag
        frequency: hourly
        unit: flag
        section: "5.7"
        finding: gap
        requirements: [BRQ-13160]
        formula: >-
          1 WHERE BAAHourlyConstraintShadowPrice <> 0 AND NOT EXISTS(ConstraintAppliedShiftFactor) AND NOT
          EXISTS(ConstraintHourlyShiftFactor)

  - name: ba_hourly_resource_merit_price
    description: "The day-ahead price against which a resource's bid is checked: its own, or its node's."
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceMeritPrice
        frequency: hourly
        unit: $/MWh
        section: "5.7"
        formula: >-
          BAHourlyResourceDayAheadLMP where it has a row, else HourlyNodalDayAheadLMP at the BAResourcePricingNodeFlag,
          for each resource with a BAHourlyResourceEnergyBidMW

  - name: ba_hourly_resource_in_merit_min_mw
    description: The least of a resource's bid steps that should clear at its own price.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceInMeritMinMW
        frequency: hourly
        unit: MW
        section: "5.7"
        rulings: [C30]
        formula: >-
          The sum of the steps of BAHourlyResourceEnergyBidMW whose BAHourlyResourceSubmittedBidPrice is in merit at
          BAHourlyResourceMeritPrice. Within half a cent of it, a step to buy counts

  - name: ba_hourly_resource_in_merit_max_mw
    description: The most of a resource's bid steps that should clear at its own price.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceInMeritMaxMW
        frequency: hourly
        unit: MW
        section: "5.7"
        rulings: [C30]
        formula: >-
          The sum of the steps of BAHourlyResourceEnergyBidMW whose BAHourlyResourceSubmittedBidPrice is in merit at
          BAHourlyResourceMeritPrice. Within half a cent of it, a step to sell counts

  - name: ba_hourly_resource_out_of_merit_mw
    description: >-
      The day-ahead schedule is above what the resource's bid would clear at its own price by this much, or below it if
      negative. Ramps, storage, daily energy limits, a cut self-schedule or a mitigated bid can explain that.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceOutOfMeritMW
        frequency: hourly
        unit: MW
        section: "5.7"
        finding: notice
        rulings: [C30]
        requirements: [BRQ-13070]
        formula: >-
          How far BAHourlyResourceDayAheadEnergyMW, less BAHourlyResourceAppliedSelfScheduleMW or ResourceMinimumLoadMW,
          lies outside BAHourlyResourceInMeritMinMW and BAHourlyResourceInMeritMaxMW; without what
          BAHourlyResourceCapacityAwardMW, BAHourlyResourceASSelfProvisionMW and
          BAHourlyResourceDayAheadGHGAttributionMW explain within BAHourlyResourceEnergyBidMW and
          BAHourlyResourceCeilingMW

  - name: ba_hourly_resource_missing_merit_input_flag
    description: >-
      The resource's award is not checked against its bid. Each step needs a price and MW of the right sign, and
      the resource its node's price.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceMissingMeritInputFlag
        frequency: hourly
        unit: flag
        section: "5.7"
        finding: gap
        requirements: [BRQ-13070]
        formula: 1 WHERE EXISTS(BAHourlyResourceEnergyBidMW) AND NOT EXISTS(BAHourlyResourceInMeritMinMW)

  - name: hourly_nodal_unexplained_congestion_price
    description: A node's congestion component less what the shadow prices and shift factors give.
    columns: [*pnode, *trading_hour, *value]
    config:
      meta:
        determinant: HourlyNodalUnexplainedCongestionPrice
        frequency: hourly
        unit: $/MWh
        section: "5.7"
        rulings: [C30]
        formula: >-
          HourlyNodalDayAheadMCCPrice - BAAHourlyNodalImpliedMCCPrice at each HourlyNodalDayAheadLMP with a
          NodalShiftFactorFlag, on a day with both a component and a BAAHourlyConstraintShadowPrice

  - name: hourly_nodal_reference_offset_price
    description: >-
      What all nodes of an island have in common of their unexplained congestion. Factors from branches have another
      reference than the ISO's, which shifts them all alike.
    columns: [*pnode, *trading_hour, *value]
    config:
      meta:
        determinant: HourlyNodalReferenceOffsetPrice
        frequency: hourly
        unit: $/MWh
        section: "5.7"
        rulings: [C30]
        formula: >-
          The median HourlyNodalUnexplainedCongestionPrice of the nodes that BranchEndCode joins, in an hour in which a
          branch without a ConstraintShiftFactor has a BAAHourlyConstraintShadowPrice

  - name: market_missing_congestion_flag
    description: >-
      Shadow prices are loaded, but no congestion component to check against them. Load
      HourlyNodalDayAheadTotalMCCPrice.
    columns: [*value]
    config:
      meta:
        determinant: MarketMissingCongestionFlag
        frequency: daily
        unit: flag
        section: "5.7"
        finding: gap
        requirements: [BRQ-13160]
        formula: 1 on a day with a BAAHourlyConstraintShadowPrice and no HourlyNodalDayAheadMCCPrice

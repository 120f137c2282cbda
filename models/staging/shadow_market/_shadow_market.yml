anchors:
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &pnode {name: pnode, description: "{{ doc('pnode') }}"}
  - &bid_segment {name: bid_segment, description: "{{ doc('bid_segment') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &source_file {name: source_file, description: "{{ doc('source_file') }}"}
  - &source_line {name: source_line, description: "{{ doc('source_line') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &service {name: service, description: "{{ doc('service') }}"}
  - &ghg_area {name: ghg_area, description: "{{ doc('ghg_area') }}"}
  - &intertie {name: intertie, description: "{{ doc('intertie') }}"}

models:
  - name: ba_hourly_nodal_virtual_bid_mw
    description: The width of one step of a virtual bid. Supply is positive, demand negative.
    columns: [*business_associate, *baa, *pnode, *bid_segment, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAHourlyNodalVirtualBidMW
        frequency: hourly
        unit: MW
        section: "5.7"
        requirements: [BRQ-13070]
        required: [pnode]

  - name: ba_hourly_nodal_virtual_bid_price
    description: The price of one step of a virtual bid.
    columns: [*business_associate, *baa, *pnode, *bid_segment, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAHourlyNodalVirtualBidPrice
        frequency: hourly
        unit: $/MWh
        section: "5.7"
        required: [pnode]

  - name: resource_start_up_cost_amount
    description: What a unit bids for each start.
    columns: [*resource, *value, *source_file, *source_line]
    config:
      meta:
        determinant: ResourceStartUpCostAmount
        frequency: daily
        unit: $
        section: "5.7"
        minimum: 0

  - name: resource_minimum_load_cost_amount
    description: What a unit bids for each hour at its minimum load, that energy included.
    columns: [*resource, *value, *source_file, *source_line]
    config:
      meta:
        determinant: ResourceMinimumLoadCostAmount
        frequency: daily
        unit: $
        section: "5.7"
        minimum: 0

  - name: resource_minimum_up_time_count
    description: The hours for which a unit stays on once it has started.
    columns: [*resource, *value, *source_file, *source_line]
    config:
      meta:
        determinant: ResourceMinimumUpTimeCount
        frequency: daily
        unit: count
        section: "5.7"
        minimum: 0

  - name: resource_minimum_down_time_count
    description: The hours for which a unit stays off once it has stopped.
    columns: [*resource, *value, *source_file, *source_line]
    config:
      meta:
        determinant: ResourceMinimumDownTimeCount
        frequency: daily
        unit: count
        section: "5.7"
        minimum: 0

  - name: resource_initial_status_count
    description: >-
      The hours for which a unit has been on when the day starts. Negative: the hours for which it has been off.
    columns: [*resource, *value, *source_file, *source_line]
    config:
      meta:
        determinant: ResourceInitialStatusCount
        frequency: daily
        unit: count
        section: "5.7"
        rulings: [C23]
        minimum: -99999

  - name: baa_hourly_ir_demand_curve_mw
    description: >-
      One step of an area's demand curve: the part of its imbalance reserve requirement that may go unprocured at the
      step's price.
    columns: [*baa, *service, *bid_segment, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAAHourlyIRDemandCurveMW
        frequency: hourly
        unit: MW
        section: "5.7"
        requirements: [BRQ-13040]
        minimum: 0
        codes:
          service: [IRU, IRD]

  - name: baa_hourly_ir_demand_curve_price
    description: The most that an area pays for one step of its imbalance reserve requirement.
    columns: [*baa, *service, *bid_segment, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAAHourlyIRDemandCurvePrice
        frequency: hourly
        unit: $/MWh
        section: "5.7"
        requirements: [BRQ-13040]
        minimum: 0
        codes:
          service: [IRU, IRD]

  - name: ir_cap_price
    description: >-
      The cap on the demand curves of imbalance reserves, and the price of the requirement beyond them. No row means
      $55.
    columns: [*value, *source_file, *source_line]
    config:
      meta:
        determinant: IRCapPrice
        frequency: daily
        unit: $/MWh
        section: "5.7"
        requirements: [BRQ-13040]
        rulings: [C25]
        minimum: 0

  - name: baa_node_flag
    description: 1 for a node of an area at which nobody bids, so that the market prices it too.
    columns: [*baa, *pnode, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAANodeFlag
        frequency: daily
        unit: flag
        section: "5.7"
        required: [baa, pnode]

  - name: nodal_loss_factor
    description: >-
      The share of one more MW injected at a node that is lost. It is negative where an injection lowers losses.
    columns: [*pnode, *value, *source_file, *source_line]
    config:
      meta:
        determinant: NodalLossFactor
        frequency: daily
        unit: ratio
        section: "5.7"
        rulings: [C29]
        minimum: -0.5
        maximum: 0.5

  - name: ghg_area_loss_factor
    description: A GHG regulation area's losses, as a share of its load.
    columns: [*ghg_area, *value, *source_file, *source_line]
    config:
      meta:
        determinant: GHGAreaLossFactor
        frequency: daily
        unit: ratio
        section: "5.11"
        requirements: [BRQ-17022]
        minimum: 0
        maximum: 0.5

  - name: baa_constraint_limit_mw
    description: >-
      The most that may flow on a network constraint, either way. The constraint's name goes in `intertie`, and the area
      that owns it in `baa`.
    columns: [*baa, *intertie, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAAConstraintLimitMW
        frequency: daily
        unit: MW
        section: "5.7"
        minimum: 0
        required: [baa, intertie]

  - name: baa_hourly_constraint_limit_mw
    description: A network constraint's limit in one hour. It replaces the day's.
    columns: [*baa, *intertie, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAAHourlyConstraintLimitMW
        frequency: hourly
        unit: MW
        section: "5.7"
        minimum: 0
        required: [baa, intertie]

  - name: constraint_reverse_limit_mw
    description: The most that may flow against a constraint's direction, where that is not its limit. Positive.
    columns: [*intertie, *value, *source_file, *source_line]
    config:
      meta:
        determinant: ConstraintReverseLimitMW
        frequency: daily
        unit: MW
        section: "5.7"
        minimum: 0
        required: [intertie]

  - name: power_balance_relaxation_price
    description: >-
      With a row, an area may stay short at this price, or in surplus at the bid floor. Without, either fails the run.
    columns: [*value, *source_file, *source_line]
    config:
      meta:
        determinant: PowerBalanceRelaxationPrice
        frequency: daily
        unit: $/MWh
        section: "5.7"
        requirements: [BRQ-13095]
        minimum: 0

  - name: market_gap_ratio
    description: By what share of its cost a commitment may miss the best one. No row means 0.001.
    columns: [*value, *source_file, *source_line]
    config:
      meta:
        determinant: MarketGapRatio
        frequency: daily
        unit: ratio
        section: "5.7"
        minimum: 0
        maximum: 0.1

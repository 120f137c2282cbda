anchors:
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &service {name: service, description: "{{ doc('service') }}"}
  - &ghg_area {name: ghg_area, description: "{{ doc('ghg_area') }}"}
  - &bid_segment {name: bid_segment, description: "{{ doc('bid_segment') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &megawatts {name: megawatts, description: "{{ doc('megawatts') }}"}
  - &price {name: price, description: "{{ doc('price') }}"}
  - &pnode {name: pnode, description: "{{ doc('pnode') }}"}
  - &penalty_price {name: penalty_price, description: "{{ doc('penalty_price') }}"}
  - &paired_resource {name: paired_resource, description: "{{ doc('paired_resource') }}"}
  - &counter_baa {name: counter_baa, description: "{{ doc('counter_baa') }}"}
  - &limit_mw {name: limit_mw, description: "{{ doc('limit_mw') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &intertie {name: intertie, description: "{{ doc('intertie') }}"}
  - &item {name: item, description: "{{ doc('item') }}"}

models:
  - name: shadow_market_bids
    description: Every step that the market may clear, with its price. A virtual bid has its node as its resource.
    columns:
      [*business_associate, *resource, *resource_type, *baa, *service, *ghg_area, *bid_segment, *trading_hour,
       *megawatts, *price]
    config:
      meta:
        requirements: [BRQ-13070, BRQ-14012, BRQ-17070]
        key: [business_associate, resource, resource_type, baa, service, ghg_area, bid_segment, trading_hour]

  - name: shadow_market_ranges
    description: >-
      Each resource that takes part in an hour, with its node and the ends of its range where they are loaded.
    columns:
      - *business_associate
      - *resource
      - *resource_type
      - *baa
      - *pnode
      - *trading_hour
      - {name: has_energy, description: False for a resource that only self-provides an ancillary service.}
      - {name: top_mw, description: The most that may be scheduled. Null means all that is bid.}
      - {name: bottom_mw, description: The least that may be scheduled. Null means all that is bid.}
      - {name: ghg_contract_mw, description: The capacity that stays out of the GHG reference pass.}
    config:
      meta:
        requirements: [BRQ-17040]
        key: [business_associate, resource, resource_type, baa, pnode, trading_hour]

  - name: shadow_market_self_schedules
    description: Each self-schedule, split by its priority. The higher the penalty, the later it is cut.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *penalty_price, *megawatts]
    config:
      meta:
        requirements: [BRQ-13080]
        rulings: [C22]
        key: [business_associate, resource, resource_type, baa, trading_hour, penalty_price]

  - name: shadow_market_transfers
    description: Each transfer in each hour, named for the side that receives it.
    columns:
      - *resource
      - *baa
      - *paired_resource
      - *counter_baa
      - *trading_hour
      - *limit_mw
      - {name: self_scheduled_mw, description: What contracts self-schedule on it.}
      - *penalty_price
    config:
      meta:
        requirements: [BRQ-13080]
        rulings: [C24]
        key: [resource, baa, paired_resource, counter_baa, trading_hour]

  - name: shadow_market_requirements
    description: What each area needs in an hour. ENERGY is RUC's forecast, and NET_EXPORT the net export limit.
    columns: [*baa, *service, *trading_hour, *value]
    config:
      meta:
        requirements: [BRQ-13070, BRQ-13100, BRQ-14030, BRQ-14040]
        key: [baa, service, trading_hour]

  - name: shadow_market_demand_curves
    description: The steps of each area's demand curves for imbalance reserves.
    columns: [*baa, *service, *bid_segment, *trading_hour, *megawatts, *price]
    config:
      meta:
        requirements: [BRQ-13040, BRQ-13090]
        key: [baa, service, bid_segment, trading_hour]

  - name: shadow_market_constraints
    description: Each network constraint's limits in each hour.
    columns:
      - *baa
      - *intertie
      - *trading_hour
      - {name: forward_mw, description: The most that may flow in its direction.}
      - {name: reverse_mw, description: The most that may flow against it.}
    config:
      meta:
        requirements: [BRQ-13070]
        rulings: [C29]
        key: [baa, intertie, trading_hour]

  - name: shadow_market_areas
    description: The areas that take part.
    columns: [*baa]
    config:
      meta:
        key: [baa]

  - name: shadow_market_settings
    description: The limits of each solve, and the prices that stand in for penalties.
    columns: [*item, *value]
    config:
      meta:
        rulings: [C22, C25]
        key: [item]

  - name: baa_cleared_node_flag
    description: 1 for each node that the market prices, with its area.
    columns: [*baa, *pnode, *value]
    config:
      meta:
        determinant: BAAClearedNodeFlag
        frequency: daily
        unit: flag
        section: "5.7"
        formula: >-
          1 for each BAResourcePricingNodeFlag of a resource that bids, each node of a virtual bid, and each BAANodeFlag

  - name: ghg_area_cleared_node_flag
    description: >-
      1 for each node inside a GHG regulation area: its area lies wholly there, or a resource at it does or is
      pseudo-tied there.
    columns: [*pnode, *ghg_area, *value]
    config:
      meta:
        determinant: GHGAreaClearedNodeFlag
        frequency: daily
        unit: flag
        section: "5.11"
        rulings: [C27]
        requirements: [BRQ-17070a, BRQ-17100]
        formula: >-
          1 for each BAAClearedNodeFlag of an area with BAAGHGAreaFlag and without BAAPartialGHGAreaFlag, and for the
          node of each resource with ResourceGHGAreaFlag or ResourceGHGPseudoTieFlag

  - name: shadow_market_gaps
    description: What keeps the market from being cleared. It is solved only if this is empty.
    columns:
      - {name: problem, description: What is missing or wrong.}
      - {name: place, description: "The resource, node, area or constraint."}
      - {name: first_hour, description: The first hour in which it is.}
    config:
      meta:
        key: [problem, place]

anchors:
  - &trade_date {name: trade_date, description: "{{ doc('trade_date') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &pnode {name: pnode, description: "{{ doc('pnode') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &statement {name: statement, description: "{{ doc('statement') }}"}
  - &run_id {name: run_id, description: "{{ doc('run_id') }}"}
  - &is_scenario {name: is_scenario, description: "{{ doc('is_scenario') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &counter_baa {name: counter_baa, description: "{{ doc('counter_baa') }}"}
  - &limit_mw {name: limit_mw, description: "{{ doc('limit_mw') }}"}

models:
  - name: rpt_cleared_prices
    description: The cleared market's energy price at each node, with its components.
    columns:
      - *trade_date
      - *baa
      - *pnode
      - *trading_hour
      - {name: lmp, description: "The price, in $/MWh."}
      - {name: energy_component, description: The area's energy price.}
      - {name: congestion_component, description: From the constraints of all areas.}
      - {name: loss_component, description: From the loss factor.}
      - {name: ghg_component, description: Inside a GHG regulation area.}
      - *statement
      - *run_id
      - *is_scenario
    config:
      meta:
        key: [pnode, trading_hour]

  - name: rpt_cleared_transfers
    description: What each transfer carries in the cleared market. It is named for the side that receives it.
    columns:
      - *trade_date
      - *resource
      - *baa
      - *counter_baa
      - *trading_hour
      - *limit_mw
      - {name: energy_mw, description: The energy that flows from counter_baa to baa.}
      - {name: reserve_mw, description: The room that imbalance reserves and reliability capacity up take.}
      - {name: revenue, description: "Its transfer revenue from all services, in dollars. Each side gets half."}
      - *statement
      - *run_id
      - *is_scenario
    config:
      meta:
        key: [resource, baa, counter_baa, trading_hour]

  - name: rpt_binding_constraints
    description: The constraints that bind in the cleared market.
    columns:
      - *trade_date
      - {name: constraint_type, description: "NETWORK, TRANSFER, NET_EXPORT, or CONTRACT for a self-schedule on a transfer."}
      - {name: constraint_name, description: The network constraint or the transfer. Blank for a net export limit.}
      - *baa
      - {name: scenario, description: "ENERGY for the base scenario, IRU or IRD where those are deployed, or RUC."}
      - *trading_hour
      - *limit_mw
      - {name: shadow_price, description: "{{ doc('shadow_price') }}"}
      - {name: rent, description: "The limit times the shadow price, in dollars. Null in RUC, whose rents are not settled as such."}
      - *statement
      - *run_id
      - *is_scenario
    config:
      meta:
        key: [constraint_type, constraint_name, baa, scenario, trading_hour]

  - name: rpt_area_benefits
    description: Each area's cost in the cleared IFM, against clearing with every transfer closed. All are dollars.
    columns:
      - *trade_date
      - *baa
      - {name: supply_cost, description: "Its resources' energy, commitment, reserves and GHG at their bids, and unprocured reserve at the demand curve."}
      - {name: demand_value, description: "Its demand bids that clear, at their prices. Self-schedules have none."}
      - {name: paid_to_others, description: "What its coordinators pay, net, for the IFM's services. It goes to other areas."}
      - {name: net_cost, description: supply_cost + paid_to_others - demand_value.}
      - {name: net_cost_alone, description: "The same without transfers. Null if there are none, or if it would then break a constraint."}
      - {name: benefit, description: net_cost_alone - net_cost.}
      - {name: short_alone_mwh, description: "By how much it would break its constraints alone, in MWh."}
      - *statement
      - *run_id
      - *is_scenario
    config:
      meta:
        rulings: [C26]
        key: [baa]

  - name: rpt_market_passes
    description: Each pass of the cleared market, with how near it came to the best commitment.
    columns:
      - *trade_date
      - {name: market_pass, description: Its name.}
      - {name: gap, description: The share of its cost by which it may miss the best commitment.}
      - {name: allowed_gap, description: The gap at which it could stop.}
      - {name: time_limit_seconds, description: How long it could take.}
      - *statement
      - *run_id
      - *is_scenario
    config:
      meta:
        key: [market_pass]

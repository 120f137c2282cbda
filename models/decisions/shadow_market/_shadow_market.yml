anchors:
  - &item {name: item, description: "{{ doc('item') }}"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &paired_resource {name: paired_resource, description: "{{ doc('paired_resource') }}"}
  - &counter_baa {name: counter_baa, description: "{{ doc('counter_baa') }}"}
  - &pnode {name: pnode, description: "{{ doc('pnode') }}"}
  - &intertie {name: intertie, description: "{{ doc('intertie') }}"}
  - &ghg_area {name: ghg_area, description: "{{ doc('ghg_area') }}"}
  - &service {name: service, description: "{{ doc('service') }}"}
  - &bid_segment {name: bid_segment, description: "{{ doc('bid_segment') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &limit_mw {name: limit_mw, description: "{{ doc('limit_mw') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &trading_interval {name: trading_interval, description: "{{ doc('trading_interval') }}"}

models:
  - name: shadow_market_solution
    description: >-
      The day-ahead market, cleared from bids with HiGHS: the GHG reference pass, the IFM, each area alone, and RUC. The
      models that read it take its rows apart.
    columns:
      - *item
      - {name: label, description: "The pass, the kind of constraint, or the cause of a failure."}
      - *business_associate
      - *resource
      - *resource_type
      - *baa
      - *paired_resource
      - *counter_baa
      - *pnode
      - *intertie
      - *ghg_area
      - *service
      - *bid_segment
      - *trading_hour
      - *limit_mw
      - *value
    config:
      meta:
        requirements: [BRQ-13030, BRQ-13040, BRQ-13070, BRQ-13080, BRQ-13090, BRQ-13095, BRQ-13100, BRQ-14010, BRQ-14012, BRQ-14020, BRQ-14030, BRQ-14040, BRQ-17020, BRQ-17022, BRQ-17030, BRQ-17040, BRQ-17050, BRQ-17060, BRQ-17070, BRQ-17070a, BRQ-17080, BRQ-17090, BRQ-17130]
        rulings: [C20, C21, C22, C23, C24, C25, C26, C27, C28, C29]
        key: [item, label, business_associate, resource, resource_type, baa, paired_resource, counter_baa, pnode, intertie, ghg_area, service, bid_segment, trading_hour]

  - name: ba_hourly_resource_cleared_energy_mw
    description: >-
      The energy that clears, by bid step. SELF is the self-schedule, and MINIMUM the minimum load of a unit that the
      market commits.
    columns: [*business_associate, *resource, *resource_type, *baa, *bid_segment, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceClearedEnergyMW
        frequency: hourly
        unit: MW
        section: "5.7"
        requirements: [BRQ-13070]
        formula: >-
          The market's choice from BAHourlyResourceEnergyBidMW at BAHourlyResourceSubmittedBidPrice, above
          BAHourlyResourceAppliedSelfScheduleMW

  - name: ba_5m_resource_cleared_energy_quantity
    description: A twelfth of the hour's cleared energy.
    columns:
      [*business_associate, *resource, *resource_type, *baa, *bid_segment, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BA5MResourceClearedEnergyQuantity
        frequency: 5min
        unit: MWh
        section: "5.7"
        formula: BAHourlyResourceClearedEnergyMW / 12

  - name: ba_hourly_resource_cleared_capacity_mw
    description: The capacity that clears, by service. Self-provision is no part of it.
    columns: [*business_associate, *resource, *resource_type, *baa, *service, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceClearedCapacityMW
        frequency: hourly
        unit: MW
        section: "5.7"
        requirements: [BRQ-13070, BRQ-14010]
        formula: The market's choice from BAHourlyResourceCapacityBidMW

  - name: ba_hourly_nodal_cleared_virtual_mw
    description: The virtual energy that clears, by bid step. Supply is positive.
    columns: [*business_associate, *baa, *pnode, *bid_segment, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyNodalClearedVirtualMW
        frequency: hourly
        unit: MW
        section: "5.7"
        requirements: [BRQ-13070]
        formula: The market's choice from BAHourlyNodalVirtualBidMW at BAHourlyNodalVirtualBidPrice

  - name: ba_hourly_tsr_cleared_mw
    description: >-
      What a transfer carries of each service, on both of its resources. What serves a resource's own area is positive.
    columns: [*business_associate, *resource, *baa, *paired_resource, *counter_baa, *service, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyTSRClearedMW
        frequency: hourly
        unit: MW
        section: "5.7"
        requirements: [BRQ-13080, BRQ-14010]
        formula: The market's use of TSRHourlyLimitMW, on the coordinator with BAAEntitySCFlag

  - name: ba_hourly_resource_cleared_bid_price
    description: >-
      The bids that bid cost recovery counts: those of supply. Minimum load has its cost instead, and so a price of 0.
    columns:
      [*business_associate, *resource, *resource_type, *baa, *service, *ghg_area, *bid_segment, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceClearedBidPrice
        frequency: hourly
        unit: $/MWh
        section: "5.7"
        rulings: [C23]
        formula: >-
          Each BAHourlyResourceSubmittedBidPrice and BAHourlyResourceSubmittedGHGBidPrice of supply, and 0 for the
          MINIMUM step of BAHourlyResourceClearedEnergyMW

  - name: baa_hourly_cleared_price
    description: >-
      An area's price of each service: the shadow price of its balance or requirement, with commitment fixed.
    columns: [*baa, *service, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyClearedPrice
        frequency: hourly
        unit: $/MWh
        section: "5.7"
        rulings: [C26]
        requirements: [BRQ-13162, BRQ-13210, BRQ-14042]
        formula: The cost of one more MW, at each BAHourlyResourceSubmittedBidPrice

  - name: baa_hourly_constraint_cleared_price
    description: >-
      A network constraint's shadow price in the base scenario (ENERGY), with IRU or IRD deployed, or in RUC. It is
      negative against the constraint's direction.
    columns: [*baa, *intertie, *service, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyConstraintClearedPrice
        frequency: hourly
        unit: $/MWh
        section: "5.7"
        requirements: [BRQ-13160]
        formula: What one more MW of BAAConstraintLimitMW or BAAHourlyConstraintLimitMW would save

  - name: baa_hourly_nodal_cleared_congestion_price
    description: >-
      The congestion that an area's constraints cause in a node's price of each service. Energy flows in every scenario
      of the IFM.
    columns: [*baa, *pnode, *service, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyNodalClearedCongestionPrice
        frequency: hourly
        unit: $/MWh
        section: "5.7"
        requirements: [BRQ-13160, BRQ-13161]
        formula: >-
          The sum over constraints and scenarios of -BAAHourlyConstraintClearedPrice times the
          ConstraintHourlyShiftFactor or ConstraintAppliedShiftFactor of each BAAClearedNodeFlag; for IRD and RCD with
          the other sign

  - name: hourly_nodal_cleared_area_price
    description: The price of each service in the area of a node.
    columns: [*pnode, *service, *trading_hour, *value]
    config:
      meta:
        determinant: HourlyNodalClearedAreaPrice
        frequency: hourly
        unit: $/MWh
        section: "5.7"
        requirements: [BRQ-13210]
        formula: BAAHourlyClearedPrice of the area in BAAClearedNodeFlag

  - name: hourly_nodal_cleared_loss_price
    description: The loss component of a node's energy price.
    columns: [*pnode, *trading_hour, *value]
    config:
      meta:
        determinant: HourlyNodalClearedLossPrice
        frequency: hourly
        unit: $/MWh
        section: "5.7"
        rulings: [C29]
        requirements: [BRQ-13160]
        formula: "-NodalLossFactor * HourlyNodalClearedAreaPrice"

  - name: ghg_area_hourly_nodal_cleared_price
    description: The GHG component at a node inside a regulation area.
    columns: [*pnode, *ghg_area, *trading_hour, *value]
    config:
      meta:
        determinant: GHGAreaHourlyNodalClearedPrice
        frequency: hourly
        unit: $/MWh
        section: "5.11"
        requirements: [BRQ-17100]
        formula: GHGAreaHourlyDayAheadPrice of the regulation area in GHGAreaClearedNodeFlag

  - name: hourly_nodal_cleared_price
    description: A node's price of each service. Only energy has losses and GHG.
    columns: [*pnode, *service, *trading_hour, *value]
    config:
      meta:
        determinant: HourlyNodalClearedPrice
        frequency: hourly
        unit: $/MWh
        section: "5.7"
        requirements: [BRQ-13160, BRQ-13161, BRQ-17100]
        formula: >-
          HourlyNodalClearedAreaPrice + BAAHourlyNodalClearedCongestionPrice + (IF service = 'ENERGY' THEN
          HourlyNodalClearedLossPrice + GHGAreaHourlyNodalClearedPrice ELSE 0)

  - name: ba_hourly_resource_cleared_ancillary_price
    description: The price of each ancillary service that a resource bid.
    columns: [*business_associate, *resource, *resource_type, *baa, *service, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceClearedAncillaryPrice
        frequency: hourly
        unit: $/MWh
        section: "5.7"
        requirements: [BRQ-13070]
        formula: BAAHourlyClearedPrice at each BAHourlyResourceClearedCapacityMW

  - name: baa_hourly_cleared_load_price
    description: The mean price of an area's cleared load.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyClearedLoadPrice
        frequency: hourly
        unit: $/MWh
        section: "5.7"
        formula: >-
          The mean of HourlyNodalClearedPrice at the BAResourcePricingNodeFlag of each load, weighted by
          BAHourlyResourceClearedEnergyMW

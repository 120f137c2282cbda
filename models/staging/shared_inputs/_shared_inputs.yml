anchors:
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &source_file {name: source_file, description: "{{ doc('source_file') }}"}
  - &source_line {name: source_line, description: "{{ doc('source_line') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &pnode {name: pnode, description: "{{ doc('pnode') }}"}
  - &ghg_area {name: ghg_area, description: "{{ doc('ghg_area') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &contract {name: contract, description: "{{ doc('contract') }}"}
  - &contract_type {name: contract_type, description: "{{ doc('contract_type') }}"}
  - &trading_interval {name: trading_interval, description: "{{ doc('trading_interval') }}"}

models:
  - name: baa_entity_sc_flag
    description: >-
      1 for the one coordinator that takes what is allocated to an area. In the ISO's area it stands for the ISO's
      own accounts, such as the CRR balancing account.
    columns: [*business_associate, *baa, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAAEntitySCFlag
        frequency: daily
        unit: flag
        section: "5.13"
        rulings: [D1]
        requirements: [BRQ-19064]

  - name: ba_resource_pricing_node_flag
    description: >-
      1 for the node whose prices a resource settles at: its own node, its load aggregation point or its
      scheduling point.
    columns: [*business_associate, *resource, *resource_type, *baa, *pnode, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAResourcePricingNodeFlag
        frequency: daily
        unit: flag
        section: "5.13"
        rulings: [D2]
        requirements: [BRQ-19010]

  - name: baa_ghg_area_flag
    description: 1 where an area's demand lies in a GHG regulation area.
    columns: [*baa, *ghg_area, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAAGHGAreaFlag
        frequency: daily
        unit: flag
        section: "5.13"
        rulings: [D5]
        requirements: [BRQ-19070]

  - name: ba_transfer_pathway2_holder_flag
    description: >-
      1 for the coordinator that released the right behind a pathway 2 transfer. Load it for both resources of the
      pair.
    columns: [*business_associate, *resource, *baa, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BATransferPathway2HolderFlag
        frequency: daily
        unit: flag
        section: "5.13"
        rulings: [D6]
        requirements: [BRQ-19024, BRQ-19170]

  - name: ba_hourly_transfer_pathway2_holder_flag
    description: 1 for the holder of a transfer resource's pathway 2 rights in an hour. It replaces the daily flag.
    columns: [*business_associate, *resource, *baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAHourlyTransferPathway2HolderFlag
        frequency: hourly
        unit: flag
        section: "5.13"
        rulings: [D30]
        requirements: [BRQ-19024]

  - name: ba_hourly_day_ahead_contract_schedule_mw
    description: Energy self-scheduled under a contract at a node. A source is positive, a sink negative.
    columns:
      [*business_associate, *resource, *resource_type, *baa, *pnode, *contract, *contract_type, *trading_hour, *value,
       *source_file, *source_line]
    config:
      meta:
        determinant: BAHourlyDayAheadContractScheduleMW
        frequency: hourly
        unit: MW
        section: "5.13"
        requirements: [BRQ-19024, BRQ-19026]

  - name: contract_hourly_entitlement_mw
    description: The most that a contract covers. Without a row, there is no limit.
    columns: [*contract, *contract_type, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: ContractHourlyEntitlementMW
        frequency: hourly
        unit: MW
        section: "5.13"
        requirements: [BRQ-19025]
        minimum: 0
        starts_family: [contract_checks]

  - name: ba_hourly_resource_iru_ramp_capable_mw
    description: The part of an award of imbalance reserve up that can ramp within five minutes.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAHourlyResourceIRURampCapableMW
        frequency: hourly
        unit: MW
        section: "5.13"
        requirements: [BRQ-19014]
        calculated_by: shadow_market
        formula: None in a cleared market

  - name: ba_hourly_resource_ird_ramp_capable_mw
    description: The part of an award of imbalance reserve down that can ramp within five minutes.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAHourlyResourceIRDRampCapableMW
        frequency: hourly
        unit: MW
        section: "5.13"
        requirements: [BRQ-19014]
        calculated_by: shadow_market
        formula: None in a cleared market

  - name: baa_partial_ghg_area_flag
    description: 1 where only a part of a balancing area lies in a GHG regulation area.
    columns: [*baa, *ghg_area, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAAPartialGHGAreaFlag
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02185, BRQ-02143]

  - name: ba_15m_resource_fmm_ghg_attribution_mw
    description: A resource's whole fifteen-minute attribution to a GHG regulation area. No row means 0.
    columns:
      [*business_associate, *resource, *resource_type, *baa, *ghg_area, *trading_hour, *trading_interval, *value,
       *source_file, *source_line]
    config:
      meta:
        determinant: BA15MResourceFMMGHGAttributionMW
        frequency: 15min
        unit: MW
        section: "5.13"
        requirements: [BRQ-19230]

  - name: ba_5m_resource_rtd_ghg_attribution_mw
    description: A resource's whole five-minute attribution to a GHG regulation area. No row means 0.
    columns:
      [*business_associate, *resource, *resource_type, *baa, *ghg_area, *trading_hour, *trading_interval, *value,
       *source_file, *source_line]
    config:
      meta:
        determinant: BA5MResourceRTDGHGAttributionMW
        frequency: 5min
        unit: MW
        section: "5.13"
        requirements: [BRQ-19230]

  - name: baa_real_time_ghg_area_flag
    description: >-
      1 where an area's demand lies in a GHG regulation area in real time, which may take in areas that are only
      in WEIM.
    columns: [*baa, *ghg_area, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAARealTimeGHGAreaFlag
        frequency: daily
        unit: flag
        section: "5.13"
        requirements: [BRQ-19282]

  - name: resource_ramp_up_rate_mw
    description: >-
      By how much a resource can raise its output in a minute. In the sufficiency evaluation, no row means no
      limit.
    columns: [*resource, *value, *source_file, *source_line]
    config:
      meta:
        determinant: ResourceRampUpRateMW
        frequency: daily
        unit: MW
        section: "5.6"
        requirements: [BRQ-12080, BRQ-18540]
        minimum: 0

  - name: resource_ramp_down_rate_mw
    description: >-
      By how much a resource can lower its output in a minute. In the sufficiency evaluation, no row means no
      limit.
    columns: [*resource, *value, *source_file, *source_line]
    config:
      meta:
        determinant: ResourceRampDownRateMW
        frequency: daily
        unit: MW
        section: "5.6"
        requirements: [BRQ-12080, BRQ-18540]
        minimum: 0

  - name: baa_aet_election_flag
    description: 1 where an area has elected assistance energy transfers.
    columns: [*baa, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAAAETElectionFlag
        frequency: daily
        unit: flag
        section: "5.13"
        requirements: [BRQ-19270]

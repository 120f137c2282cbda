anchors:
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &source_file {name: source_file, description: "{{ doc('source_file') }}"}
  - &source_line {name: source_line, description: "{{ doc('source_line') }}"}
  - &ptb_id {name: ptb_id, description: "{{ doc('ptb_id') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &udc {name: udc, description: "{{ doc('udc') }}"}
  - &entity_type {name: entity_type, description: "{{ doc('entity_type') }}"}
  - &mss_election {name: mss_election, description: "{{ doc('mss_election') }}"}
  - &mss_subgroup {name: mss_subgroup, description: "{{ doc('mss_subgroup') }}"}
  - &component_type {name: component_type, description: "{{ doc('component_type') }}"}
  - &component_subtype {name: component_subtype, description: "{{ doc('component_subtype') }}"}
  - &load_following_flag {name: load_following_flag, description: "{{ doc('load_following_flag') }}"}

models:
  - name: ba_baa_metered_demand_quantity
    description: A coordinator's metered demand in an area for the hour. Negative.
    columns: [*business_associate, *baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BABAAMeteredDemandQuantity
        frequency: hourly
        unit: MWh
        section: "3.5"

  - name: ptb_ba_rse_surcharge_alloc_amt
    description: A manual adjustment (pass-through bill) of CC 8088.
    columns: [*business_associate, *baa, *ptb_id, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: PTBBARSESurchargeAllocAmt
        frequency: hourly
        unit: $
        section: "3.4"
        requirements: [CC8088-6.0]

  - name: ba_hourly_tsr_iru_sched_qty
    description: Imbalance reserve up carried by a transfer resource.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *load_following_flag, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAHourlyTSR_IRUSchedQty
        frequency: hourly
        unit: MW
        section: "3.4"

  - name: ba_hourly_tsr_ird_sched_qty
    description: Imbalance reserve down carried by a transfer resource.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *load_following_flag, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAHourlyTSR_IRDSchedQty
        frequency: hourly
        unit: MW
        section: "3.4"

  - name: ba_hourly_tsr_rcu_sched_qty
    description: Reliability capacity up carried by a transfer resource.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *load_following_flag, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAHourlyTSR_RCUSchedQty
        frequency: hourly
        unit: MW
        section: "3.4"

  - name: ba_hourly_tsr_rcd_sched_qty
    description: Reliability capacity down carried by a transfer resource.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *load_following_flag, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAHourlyTSR_RCDSchedQty
        frequency: hourly
        unit: MW
        section: "3.4"

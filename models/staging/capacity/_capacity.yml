anchors:
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &udc {name: udc, description: "{{ doc('udc') }}"}
  - &entity_type {name: entity_type, description: "{{ doc('entity_type') }}"}
  - &mss_election {name: mss_election, description: "{{ doc('mss_election') }}"}
  - &mss_subgroup {name: mss_subgroup, description: "{{ doc('mss_subgroup') }}"}
  - &component_type {name: component_type, description: "{{ doc('component_type') }}"}
  - &component_subtype {name: component_subtype, description: "{{ doc('component_subtype') }}"}
  - &penalty_resource {name: penalty_resource, description: "{{ doc('penalty_resource') }}"}
  - &mss_emission_flag {name: mss_emission_flag, description: "{{ doc('mss_emission_flag') }}"}
  - &ruc_participation_flag {name: ruc_participation_flag, description: "{{ doc('ruc_participation_flag') }}"}
  - &load_following_flag {name: load_following_flag, description: "{{ doc('load_following_flag') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &source_file {name: source_file, description: "{{ doc('source_file') }}"}
  - &source_line {name: source_line, description: "{{ doc('source_line') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &contract {name: contract, description: "{{ doc('contract') }}"}
  - &contract_type {name: contract_type, description: "{{ doc('contract_type') }}"}

models:
  - name: hourly_total_abc_reg_up_qty
    description: Upward balancing capacity that a WEIM resource made available.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *mss_subgroup,
       *component_type, *component_subtype, *penalty_resource, *mss_emission_flag, *ruc_participation_flag,
       *load_following_flag, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: HourlyTotalABCRegUpQty
        frequency: hourly
        unit: MW
        section: Inputs - External Systems
        guide: real_time_energy

  - name: da_reg_up_qsp
    description: Regulation up self-provided in the day-ahead market, by contract.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *penalty_resource, *mss_emission_flag, *ruc_participation_flag,
       *load_following_flag, *contract, *contract_type, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: DARegUpQSP
        frequency: hourly
        unit: MW
        section: Inputs - External Systems
        guide: real_time_energy
        calculated_by: shadow_market
        formula: None in a cleared market

  - name: hourly_total_abc_reg_down_qty
    description: Downward balancing capacity that a WEIM resource made available.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *mss_subgroup,
       *component_type, *component_subtype, *penalty_resource, *mss_emission_flag, *ruc_participation_flag,
       *load_following_flag, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: HourlyTotalABCRegDownQty
        frequency: hourly
        unit: MW
        section: Inputs - External Systems
        guide: real_time_energy

  - name: da_reg_down_qsp
    description: Regulation down self-provided in the day-ahead market, by contract.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *penalty_resource, *mss_emission_flag, *ruc_participation_flag,
       *load_following_flag, *contract, *contract_type, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: DARegDownQSP
        frequency: hourly
        unit: MW
        section: Inputs - External Systems
        guide: real_time_energy
        calculated_by: shadow_market
        formula: None in a cleared market

  - name: npm_da_reg_up_qsp
    description: Regulation up self-provided day-ahead in a nodal pricing model area.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *penalty_resource, *mss_emission_flag, *ruc_participation_flag,
       *load_following_flag, *contract, *contract_type, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: NPMDARegUpQSP
        frequency: hourly
        unit: MW
        section: Inputs - External Systems
        guide: cc4560

  - name: npm_da_reg_down_qsp
    description: Regulation down self-provided day-ahead in a nodal pricing model area.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *penalty_resource, *mss_emission_flag, *ruc_participation_flag,
       *load_following_flag, *contract, *contract_type, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: NPMDARegDownQSP
        frequency: hourly
        unit: MW
        section: Inputs - External Systems
        guide: cc4560

  - name: npm_da_spin_qsp
    description: Spinning reserve self-provided day-ahead in a nodal pricing model area.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *penalty_resource, *mss_emission_flag, *ruc_participation_flag,
       *load_following_flag, *contract, *contract_type, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: NPMDASpinQSP
        frequency: hourly
        unit: MW
        section: Inputs - External Systems
        guide: cc4560

  - name: npm_da_non_spin_qsp
    description: Non-spinning reserve self-provided day-ahead in a nodal pricing model area.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *penalty_resource, *mss_emission_flag, *ruc_participation_flag,
       *load_following_flag, *contract, *contract_type, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: NPMDANonSpinQSP
        frequency: hourly
        unit: MW
        section: Inputs - External Systems
        guide: cc4560

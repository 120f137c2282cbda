anchors:
  - &edam_requirements {guide: edam_requirements, version: "2023", named_by: tieout}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &ghg_area {name: ghg_area, description: "{{ doc('ghg_area') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &source_file {name: source_file, description: "{{ doc('source_file') }}"}
  - &source_line {name: source_line, description: "{{ doc('source_line') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &BrtQ_G-daily
    [*business_associate, *resource, *resource_type, *baa, *ghg_area, *value, *source_file, *source_line]
  - &BrtQ_-hourly
    [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value, *source_file, *source_line]
  - &market-daily
    [*value, *source_file, *source_line]

models:
  - name: ba_resource_maximum_ghg_bid_adder_price
    description: The highest GHG bid adder that a resource may submit for a regulation area.
    columns: *BrtQ_G-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BAResourceMaximumGHGBidAdderPrice
        subscript: B r t Q' G
        frequency: daily
        unit: $/MWh
        section: "5.4"
        requirements: [BRQ-08030, BRQ-11099, BRQ-08080]
        role: input
        minimum: 0
        family: ghg_bid_checks

  - name: ba_resource_revised_deb_price
    description: A resource's default energy bid, where a reference level change has revised it.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAResourceRevisedDEBPrice
        subscript: B r t Q'
        frequency: hourly
        unit: $/MWh
        section: "5.5"
        requirements: [BRQ-11102]
        role: input
        family: ghg_bid_checks

  - name: soft_energy_bid_cap_price
    description: The soft energy bid cap. No row means the $1,000 of the document's examples.
    columns: *market-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: SoftEnergyBidCapPrice
        subscript: ""
        frequency: daily
        unit: $/MWh
        section: "5.5"
        requirements: [BRQ-11102]
        role: input
        minimum: 0
        when_missing: 1000
        family: ghg_bid_checks

  - name: hard_energy_bid_cap_price
    description: The hard energy bid cap. No row means the $2,000 of the document's examples.
    columns: *market-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: HardEnergyBidCapPrice
        subscript: ""
        frequency: daily
        unit: $/MWh
        section: "5.5"
        requirements: [BRQ-11102]
        role: input
        minimum: 0
        when_missing: 2000
        family: ghg_bid_checks

anchors:
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &ghg_area {name: ghg_area, description: "{{ doc('ghg_area') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &source_file {name: source_file, description: "{{ doc('source_file') }}"}
  - &source_line {name: source_line, description: "{{ doc('source_line') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}

models:
  - name: ba_resource_maximum_ghg_bid_adder_price
    description: The highest GHG bid adder that a resource may submit for a regulation area.
    columns: [*business_associate, *resource, *resource_type, *baa, *ghg_area, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAResourceMaximumGHGBidAdderPrice
        frequency: daily
        unit: $/MWh
        section: "5.4"
        requirements: [BRQ-08030, BRQ-11099, BRQ-08080]
        minimum: 0

  - name: ba_resource_revised_deb_price
    description: A resource's default energy bid, where a reference level change has revised it.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAResourceRevisedDEBPrice
        frequency: hourly
        unit: $/MWh
        section: "5.5"
        requirements: [BRQ-11102]

  - name: soft_energy_bid_cap_price
    description: The soft energy bid cap. No row means the $1,000 of the document's examples.
    columns: [*value, *source_file, *source_line]
    config:
      meta:
        determinant: SoftEnergyBidCapPrice
        frequency: daily
        unit: $/MWh
        section: "5.5"
        requirements: [BRQ-11102]
        minimum: 0
        when_missing: 1000

  - name: hard_energy_bid_cap_price
    description: The hard energy bid cap. No row means the $2,000 of the document's examples.
    columns: [*value, *source_file, *source_line]
    config:
      meta:
        determinant: HardEnergyBidCapPrice
        frequency: daily
        unit: $/MWh
        section: "5.5"
        requirements: [BRQ-11102]
        minimum: 0
        when_missing: 2000

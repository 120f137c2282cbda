anchors:
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &source_file {name: source_file, description: "{{ doc('source_file') }}"}
  - &source_line {name: source_line, description: "{{ doc('source_line') }}"}

models:
  - name: mid_c_on_peak_hub_price
    description: The on-peak block price at the Mid-Columbia hub.
    columns: [*value, *source_file, *source_line]
    config:
      meta:
        determinant: MidCOnPeakHubPrice
        frequency: daily
        unit: $/MWh
        section: "5.13"
        requirements: [BRQ-19022]
        look_back: latest

  - name: palo_verde_on_peak_hub_price
    description: The on-peak block price at the Palo Verde hub.
    columns: [*value, *source_file, *source_line]
    config:
      meta:
        determinant: PaloVerdeOnPeakHubPrice
        frequency: daily
        unit: $/MWh
        section: "5.13"
        requirements: [BRQ-19022]
        look_back: latest

  - name: baa_edam_rse_prior_failure_count
    description: >-
      On how many of the 30 previous days the area failed upward on peak. If loaded, it replaces the count from
      loaded days.
    columns: [*baa, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAAEDAMRSEPriorFailureCount
        frequency: daily
        unit: count
        section: "5.13"
        rulings: [S4]
        requirements: [BRQ-19130]
        maximum: 30

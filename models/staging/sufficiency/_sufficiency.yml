anchors:
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &source_file {name: source_file, description: "{{ doc('source_file') }}"}
  - &source_line {name: source_line, description: "{{ doc('source_line') }}"}
  - &ptb_id {name: ptb_id, description: "{{ doc('ptb_id') }}"}

models:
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

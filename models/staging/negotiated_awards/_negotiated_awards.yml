anchors:
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &ptb_id {name: ptb_id, description: "{{ doc('ptb_id') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &source_file {name: source_file, description: "{{ doc('source_file') }}"}
  - &source_line {name: source_line, description: "{{ doc('source_line') }}"}

models:
  - name: ptb_negotiated_award_amount
    description: A charge or payment from good faith negotiations or dispute resolution, as a pass-through bill.
    columns: [*business_associate, *baa, *ptb_id, *value, *source_file, *source_line]
    config:
      meta:
        determinant: PTBNegotiatedAwardAmount
        frequency: daily
        unit: $
        section: "5.13"
        rulings: [D50]
        requirements: [BRQ-19500]
        charge_code: NEGOTIATED_AWARD
        starts_family: true

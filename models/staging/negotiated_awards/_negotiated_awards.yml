anchors:
  - &edam_requirements {guide: edam_requirements, version: "2023"}

models:
  - name: ptb_negotiated_award_amount
    description: A charge or payment from good faith negotiations or dispute resolution, as a pass-through bill.
    columns:
      - {name: business_associate, description: "{{ doc('business_associate') }}"}
      - {name: baa, description: "{{ doc('baa') }}"}
      - {name: ptb_id, description: "{{ doc('ptb_id') }}"}
      - {name: value, description: "{{ doc('value') }}"}
      - {name: source_file, description: "{{ doc('source_file') }}"}
      - {name: source_line, description: "{{ doc('source_line') }}"}
    config:
      meta:
        <<: *edam_requirements
        determinant: PTBNegotiatedAwardAmount
        subscript: B Q' J
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        role: input
        rulings: [D50]
        requirements: [BRQ-19500]
        charge_code: NEGOTIATED_AWARD
        starts_family: true
        family: negotiated_awards

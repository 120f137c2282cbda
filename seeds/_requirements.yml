seeds:
  - name: requirements
    description: >-
      Every business rule of the four configuration guides and of the EDAM requirements. Models and tests cite them in meta.requirements.
    columns:
      - {name: requirement, description: The guide's short name and the rule's number.}
      - {name: guide, description: "{{ doc('guide') }}"}
      - {name: summary, description: The rule in a few words.}
      - {name: treatment, description: The kind of rule that needs no model or test. Empty where one cites the rule.}
      - {name: reason, description: Why it needs none.}

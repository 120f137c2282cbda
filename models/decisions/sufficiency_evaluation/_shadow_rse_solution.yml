models:
  - name: shadow_rse_offers
    description: The range in which the shadow evaluation may schedule each eligible resource, by service and hour.
    config:
      meta:
        family: sufficiency_evaluation
        requirements: [BRQ-12150, BRQ-11210]
    columns:
      - {name: business_associate, description: "{{ doc('business_associate') }}"}
      - {name: resource, description: "{{ doc('resource') }}"}
      - {name: resource_type, description: "{{ doc('resource_type') }}"}
      - {name: baa, description: "{{ doc('baa') }}"}
      - {name: service, description: "{{ doc('service') }}"}
      - {name: trading_hour, description: "{{ doc('trading_hour') }}"}
      - {name: least_mw, description: "The least that may be scheduled."}
      - {name: most_mw, description: "The most that may be scheduled."}

  - name: shadow_rse_solution
    description: >-
      The shadow day-ahead sufficiency evaluation, solved for each area as a linear program with HiGHS. The
      determinants that read it take its rows apart.
    config:
      meta:
        family: sufficiency_evaluation
        requirements: [BRQ-12080, BRQ-12090, BRQ-12110, BRQ-12180]
    columns:
      - {name: item, description: "What the row is: solved, infeasible, schedule, or an upward or downward deficiency."}
      - {name: baa, description: "{{ doc('baa') }}"}
      - {name: business_associate, description: "{{ doc('business_associate') }}"}
      - {name: resource, description: "{{ doc('resource') }}"}
      - {name: resource_type, description: "{{ doc('resource_type') }}"}
      - {name: service, description: "{{ doc('service') }}"}
      - {name: trading_hour, description: "{{ doc('trading_hour') }}"}
      - {name: value, description: "{{ doc('value') }}"}

anchors:
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &service {name: service, description: "{{ doc('service') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}

models:
  - name: shadow_rse_offers
    description: The range in which the shadow evaluation may schedule each eligible resource, by service and hour.
    config:
      meta:
        requirements: [BRQ-12150, BRQ-11210]
        key: [business_associate, resource, resource_type, baa, service, trading_hour]
    columns:
      - *business_associate
      - *resource
      - *resource_type
      - *baa
      - *service
      - *trading_hour
      - {name: least_mw, description: The least that may be scheduled.}
      - {name: most_mw, description: The most that may be scheduled.}

  - name: shadow_rse_solution
    description: >-
      The shadow day-ahead sufficiency evaluation, solved for each area as a linear program with HiGHS. Its
      items are solved, infeasible, schedule, and the upward and downward deficiencies.
    config:
      meta:
        requirements: [BRQ-12080, BRQ-12090, BRQ-12110, BRQ-12180]
        key: [item, baa, business_associate, resource, resource_type, service, trading_hour]
    columns:
      - {name: item, description: "{{ doc('item') }}"}
      - *baa
      - *business_associate
      - *resource
      - *resource_type
      - *service
      - *trading_hour
      - *value

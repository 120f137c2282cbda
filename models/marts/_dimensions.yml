anchors:
  - &trade_date {name: trade_date, description: "{{ doc('trade_date') }}"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &statement {name: statement, description: "{{ doc('statement') }}"}
  - &run_id {name: run_id, description: "{{ doc('run_id') }}"}
  - &is_scenario {name: is_scenario, description: "{{ doc('is_scenario') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &trading_interval {name: trading_interval, description: "{{ doc('trading_interval') }}"}

models:
  - name: dim_coordinator
    description: >-
      The coordinators that have a resource, a charge, an EDAM entity flag or an RSE result. One row per run and
      coordinator. Join on run_id as well as the key.
    columns:
      - *trade_date
      - *business_associate
      - {name: is_edam_entity, description: Whether its BAEDAMEntityFlag is 1 in any area.}
      - {name: is_excluded_from_market_services, description: Whether it is excluded from CC 4560.}
      - {name: resource_count, description: How many resources it has in dim_resource.}
      - *statement
      - *run_id
      - *is_scenario
    config:
      meta:
        key: [business_associate]

  - name: dim_resource
    description: >-
      The resources that have energy, a capacity award, a TOR contract or a transfer. One row per run, coordinator,
      resource, resource type and area. Join on run_id as well as the key.
    columns:
      - *trade_date
      - *business_associate
      - *resource
      - *resource_type
      - *baa
      - name: is_transfer
        description: >-
          Whether it carries transfers between areas. Such a row has a blank resource type.
      - {name: has_tor_contract, description: Whether it has a quantity under a transmission ownership right.}
      - *statement
      - *run_id
      - *is_scenario
    config:
      meta:
        key: [business_associate, resource, resource_type, baa]

  - name: dim_area
    description: >-
      The balancing authority areas that the facts name. One row per run and area. The blank area of a charge code
      such as CC 4563 has no row. Join on run_id as well as the key.
    columns:
      - *trade_date
      - *baa
      - name: area_type
        description: >-
          ISO for CISO; EDAM for an area with an EDAM entity flag or RSE pass flags; WEIM-only for every other, which
          includes an area that only takes the nodal pricing model (NPM) service.
      - *statement
      - *run_id
      - *is_scenario
    config:
      meta:
        key: [baa]

  - name: dim_interval
    description: >-
      The trade date's five-minute intervals, 276, 288 or 300 of them. One row per run, hour and interval. To join an
      hourly fact, keep the rows whose trading_interval is 1. Join on run_id as well as the key.
    config:
      meta:
        rulings: [G5]
        key: [trading_hour, trading_interval]
    columns:
      - *trade_date
      - *trading_hour
      - {name: trading_quarter, description: 'The quarter hour within the hour, 1 to 4.'}
      - *trading_interval
      - name: hour_ending
        description: >-
          The hour by the Pacific clock, 1 to 24. Unlike trading_hour, it skips 3 on a 23-hour day and repeats 2 on a
          25-hour day.
      - {name: is_repeated_hour, description: True in the second hour ending 2 of a 25-hour day.}
      - {name: start_local, description: The start by the Pacific clock.}
      - name: end_local
        description: >-
          The end by the Pacific clock, after any change of the clock. Use the UTC times for durations.
      - {name: start_utc, description: The start in UTC.}
      - {name: end_utc, description: The end in UTC.}
      - *statement
      - *run_id
      - *is_scenario

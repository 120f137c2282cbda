models:
  - name: load_without_demand
    description: In market scope, each hour in which a coordinator has load or exports, but no row of a demand.
    columns:
      - {name: business_associate, description: "{{ doc('business_associate') }}"}
      - {name: baa, description: "{{ doc('baa') }}"}
      - {name: resource_type, description: "{{ doc('resource_type') }}"}
      - {name: trading_hour, description: "{{ doc('trading_hour') }}"}
      - {name: determinant, description: "{{ doc('determinant') }}"}
    config:
      meta:
        rulings: [D17]
        family: allocation

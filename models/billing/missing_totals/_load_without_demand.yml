anchors:
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &determinant {name: determinant, description: "{{ doc('determinant') }}"}

models:
  - name: load_without_demand
    description: In market scope, each hour in which a coordinator has load or exports, but no row of a demand.
    columns: [*business_associate, *baa, *resource_type, *trading_hour, *determinant]
    config:
      meta:
        rulings: [D17]
        family: allocation
        key: [business_associate, baa, resource_type, trading_hour, determinant]

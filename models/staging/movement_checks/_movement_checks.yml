anchors:
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &source_file {name: source_file, description: "{{ doc('source_file') }}"}
  - &source_line {name: source_line, description: "{{ doc('source_line') }}"}

models:
  - name: ba_resource_previous_day_last_schedule_mw
    description: A resource's day-ahead schedule in the last hour of the day before.
    columns: [*business_associate, *resource, *resource_type, *baa, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAResourcePreviousDayLastScheduleMW
        frequency: daily
        unit: MW
        section: "5.12"
        requirements: [BRQ-18140]
        starts_family: true

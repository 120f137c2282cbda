anchors:
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &source_file {name: source_file, description: "{{ doc('source_file') }}"}
  - &source_line {name: source_line, description: "{{ doc('source_line') }}"}
  - &ghg_area {name: ghg_area, description: "{{ doc('ghg_area') }}"}

models:
  - name: ba_hourly_resource_ghg_pass_schedule_mw
    description: A resource's schedule in the GHG reference pass.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAHourlyResourceGHGPassScheduleMW
        frequency: hourly
        unit: MW
        section: "5.11"
        requirements: [BRQ-17060, BRQ-17030]
        starts_family: true

  - name: edam_hourly_ghg_export_constraint_flag
    description: 0 where the operator has switched off the day-ahead GHG net export limits. No row means 1.
    columns: [*trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: EDAMHourlyGHGExportConstraintFlag
        frequency: hourly
        unit: flag
        section: "5.11"
        requirements: [BRQ-17110]
        when_missing: 1

  - name: ghg_area_hourly_net_export_mw
    description: What a GHG regulation area sends out day-ahead, net.
    columns: [*ghg_area, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: GHGAreaHourlyNetExportMW
        frequency: hourly
        unit: MW
        section: "5.11"
        requirements: [BRQ-17122, BRQ-17070a]

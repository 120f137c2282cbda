{{ config(severity='warn') }}

{{ absent(ref('baa_hourly_edam_upward_pool_flag'), ref('ba_edam_entity_flag'), anyone=true) }}
union all
{{ absent(ref('baa_hourly_edam_downward_pool_flag'), ref('ba_edam_entity_flag'), anyone=true) }}

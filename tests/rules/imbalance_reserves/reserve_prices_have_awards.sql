{{ config(severity='warn') }}

{{ absent(ref('ba_hourly_res_iru_schedule_quantity'), ref('hourly_nodal_iru_price'), anyone=true) }}
union all
{{ absent(ref('ba_hourly_res_ird_schedule_quantity'), ref('hourly_nodal_ird_price'), anyone=true) }}

{{ config(severity='warn') }}

{{ absent(ref('ba_hourly_res_rcu_awarded_quantity'), ref('hourly_nodal_rcu_price'), anyone=true) }}
union all
{{ absent(ref('ba_hourly_res_rcd_awarded_quantity'), ref('hourly_nodal_rcd_price'), anyone=true) }}

{{ config(severity='warn') }}

with operands as (
    {{ align(
        per=ref('ba_hourly_resource_nodal_hasp_reversal_mw'),
        at_node=rows_of(ref('ba_resource_pricing_node_flag'), where="value = 1 and resource_type in ('ITIE', 'ETIE')"),
        scheduled=looked_up(ref('settlement_interval_day_ahead_energy')),
        changed=looked_up(ref('hourly_total_hasp_part1_quantity')),
        has_schedule=has_row(ref('hourly_da_schedule')),
        day_ahead_price=looked_up(ref('hourly_nodal_day_ahead_lmp')),
        fmm_price=looked_up(ref('hourly_nodal_average_fmm_lmp'))
    ) }}
)

select
    business_associate,
    resource,
    sum(greatest(0, -changed * (day_ahead_price - fmm_price))) as dollars
from operands
where has_schedule = 0 and sign(scheduled) * sign(changed) < 0
group by business_associate, resource

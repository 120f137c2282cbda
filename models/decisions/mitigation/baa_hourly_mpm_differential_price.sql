-- BAAHourlyMPMDifferentialPrice
with operands as (
    {{ align(
        cost=ref('baa_hourly_mpm_marginal_price'),
        iso_cost=looked_up(ref('iso_hourly_mpm_marginal_price')),
        has_iso_cost=has_row(ref('iso_hourly_mpm_marginal_price'))
    ) }}
)

select
    {{ grain() }},
    cost - iso_cost as value
from operands
where has_iso_cost = 1

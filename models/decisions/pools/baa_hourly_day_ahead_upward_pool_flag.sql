-- BAAHourlyDayAheadUpwardPoolFlag
with operands as (
    {{ align(
        areas=ref('baa_pool_candidate_flag'),
        ifm=looked_up(ref('baa_hourly_ifm_power_balance_relaxation_mw')),
        ruc=looked_up(ref('baa_hourly_ruc_power_balance_relaxation_mw'))
    ) }}
)

select
    {{ grain() }},
    case
        when ifm > 0 or ruc > 0 then 0
        else 1
    end as value
from operands

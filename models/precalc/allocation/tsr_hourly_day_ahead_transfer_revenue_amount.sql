-- TSRHourlyDayAheadTransferRevenueAmount
with operands as (
    {{ align(
        energy=ref('tsr_hourly_day_ahead_energy_transfer_revenue_amount'),
        iru=ref('tsr_hourly_iru_transfer_revenue_amount'),
        ird=ref('tsr_hourly_ird_transfer_revenue_amount'),
        rcu=ref('tsr_hourly_rcu_transfer_revenue_amount'),
        rcd=ref('tsr_hourly_rcd_transfer_revenue_amount')
    ) }}
)

select
    {{ grain() }},
    energy + iru + ird + rcu + rcd as value
from operands

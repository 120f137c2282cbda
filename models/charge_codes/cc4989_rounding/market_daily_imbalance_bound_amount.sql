-- MarketDailyImbalanceBoundAmount
with residues as (
    {% for transfers, price in [
        ('ba_hourly_tsr_day_ahead_energy_quantity', 'baa_hourly_day_ahead_applied_mec_price'),
        ('ba_5m_tsr_fmm_energy_quantity', 'baa_15m_fmm_applied_mec_price'),
        ('ba_5m_tsr_rtd_energy_quantity', 'baa_5m_rtd_applied_mec_price'),
        ('ba_hourly_tsr_iru_transfer_mw', 'baa_hourly_iru_price'),
        ('ba_hourly_tsr_ird_transfer_mw', 'baa_hourly_ird_price'),
        ('ba_hourly_tsr_rcu_transfer_mw', 'baa_hourly_rcu_price'),
        ('ba_hourly_tsr_rcd_transfer_mw', 'baa_hourly_rcd_price')
    ] %}
        {{ transfer_residue(ref(transfers), ref(price)) }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
)

select 0.001 + coalesce(sum(dollars), 0) as value
from residues

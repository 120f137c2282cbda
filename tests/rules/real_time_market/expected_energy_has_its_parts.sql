{{ config(severity='warn') }}

with operands as (
    {{ align(
        per=ref('ba_5m_resource_uie_amount'),
        expected=rows_of(ref('ba_5m_resource_total_expected_energy'), where="resource_type <> 'LOAD'"),
        day_ahead=looked_up(ref('settlement_interval_resouce_day_ahead_energy')),
        base=looked_up(ref('settlement_interval_resource_base_schedule')),
        fmm=looked_up(ref('settlement_interval_total_fmm_part1_qty')),
        rtd=looked_up(ref('settlement_interval_total_iie_part1')),
        exceptional=looked_up(ref('settlement_interval_total_exceptional_iie')),
        residual=looked_up(ref('settlement_interval_residual_iie')),
        load_following=looked_up(ref('settlement_interval_mss_iie')),
        standard_ramp=looked_up(ref('settlement_interval_standard_ramping_energy')),
        manual_dispatch=looked_up(ref('settlement_interval_total_manual_dispatch_iie'))
    ) }}
),

gaps as (
    select
        *,
        abs(
            expected - day_ahead - base - fmm - rtd - exceptional - residual - load_following - standard_ramp
            - manual_dispatch
        ) as gap
    from operands
)

select
    gaps.business_associate,
    gaps.resource,
    round(sum(gaps.gap), 3) as unexplained_mwh,
    sum(abs(gaps.gap * prices.value)) as dollars
from gaps
{{ joined_price('gaps', ref('nodal_5m_rtd_lmp')) }}
-- Each of up to twenty rows may be rounded to a thousandth.
where gaps.gap > 0.01
group by gaps.business_associate, gaps.resource

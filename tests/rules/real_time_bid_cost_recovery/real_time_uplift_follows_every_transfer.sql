{{ config(severity='warn') }}

with transfers as (
    {{ align(
        per=ref('baa_settlement_interval_etsr_total_transfer_quantity'),
        counted=ref('baa_settlement_interval_etsr_total_transfer_quantity'),
        fmm=ref('ba_5m_tsr_fmm_energy_quantity'),
        rtd=ref('ba_5m_tsr_rtd_energy_quantity'),
        elects=looked_up(ref('resource_etsr_elect_settlement_flag'), missing=1)
    ) }}
),

flows as (
    select
        baa,
        trading_hour,
        trading_interval,
        {{ without_trace('sum(counted + elects * (fmm + rtd))') }} as net_in
    from transfers
    group by baa, trading_hour, trading_interval
),

areas as (
    {{ align(
        per=ref('baa_5m_rtm_bcr_adjustment_amount'),
        moved_out=ref('baa_5m_rtm_bcr_adjustment_amount'),
        share_in=ref('baa_eim_transfer_in_percentage'),
        all_moved=looked_up(ref('market_5m_rtm_bcr_adjustment_amount')),
        uplift=looked_up(ref('baa_hourly_rtm_bcr_amount')),
        demand=looked_up(ref('baa_total_gross_md_quantity')),
        estimated=looked_up(ref('ba_5m_estimated_demand_quantity'))
    ) }}
),

sides as (
    select
        areas.*,
        greatest(0, coalesce(flows.net_in, 0)) as flow_in,
        greatest(0, -coalesce(flows.net_in, 0)) as flow_out
    from areas
    left join flows
        on
            areas.baa = flows.baa
            and areas.trading_hour = flows.trading_hour and areas.trading_interval = flows.trading_interval
),

exported as (
    select
        *,
        sum(flow_in) over (partition by trading_hour, trading_interval) as all_in,
        {{ divide('uplift * flow_out', '12 * (flow_out + demand + abs(estimated))') }} as would_leave
    from sides
),

shared as (
    select
        *,
        sum(would_leave) over (partition by trading_hour, trading_interval) as all_would_leave
    from exported
),

changes as (
    select
        baa,
        case when all_in > 0 then cast(all_would_leave as double) * flow_in / all_in - would_leave else 0 end
        - (all_moved * share_in - moved_out) as difference
    from shared
)

select
    baa,
    {{ to_cents('sum(difference)') }} as dollars
from changes
where {{ in_market_scope() }}
group by baa
having abs(sum(difference)) >= 0.005

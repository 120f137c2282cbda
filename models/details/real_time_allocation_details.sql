-- Real-time offsets, unaccounted-for energy, transfer revenue and assistance energy.
{% set shares = ref('ba_5m_measured_demand_allocation_ratio') %}
{% set imbalance = ref('baa_5m_imbalance_offset_amount') %}
{% set congestion = ref('baa_5m_real_time_congestion_offset_amount') %}
{% set losses = ref('baa_5m_real_time_loss_offset_amount') %}
{% set in_iso, elsewhere = "baa = 'CISO'", "baa <> 'CISO'" %}

with intervals as (
    {{ align(
        per=shares,
        share=shares,
        demand=looked_up(ref('ba_5m_measured_demand_quantity')),
        net_demand=looked_up(ref('ba_5m_congestion_offset_demand_quantity')),
        area_net_demand=looked_up(ref('baa_5m_congestion_offset_demand_quantity')),
        imbalance=looked_up(imbalance),
        congestion=looked_up(congestion),
        losses=looked_up(losses)
    ) }}
),

-- An hour's pool includes the intervals in which a coordinator has no share.
pools as (
    {{ align(per=ref('baa_hourly_ufe_amount'), imbalance=imbalance, congestion=congestion, losses=losses) }}
),

offsets as (
    select
        intervals.*,
        pools.imbalance as imbalance_pool,
        pools.congestion as congestion_pool,
        pools.losses as losses_pool,
        case when intervals.baa = 'CISO' and intervals.demand > 0 then intervals.demand end as quantity,
        case
            when intervals.baa = 'CISO' and intervals.demand > 0 then 'Measured demand' else 'Entity of the area'
        end as basis
    from intervals
    inner join pools on intervals.baa = pools.baa and intervals.trading_hour = pools.trading_hour
)

{% for billed, words, pool, areas in [
    (ref('ba_daily_imbalance_offset_amount'), 'Imbalance offset', 'imbalance', in_iso),
    (ref('ba_daily_eim_imbalance_offset_amount'), 'Imbalance offset', 'imbalance', elsewhere),
    (ref('ba_daily_eim_real_time_congestion_offset_amount'), 'Congestion offset', 'congestion', elsewhere),
    (ref('ba_daily_real_time_loss_offset_amount'), 'Loss offset', 'losses', 'true'),
] %}
    {{ detail_rows(
        billed, 'offsets', key=shares, component="'" ~ words ~ "'",
        pool='-' ~ pool ~ '_pool', basis='basis', amount='-share * ' ~ pool, where=areas
    ) }}
    union all
{% endfor %}
{{ detail_rows(
    ref('ba_daily_real_time_congestion_offset_amount'), 'offsets', key=shares, component="'Congestion offset'",
    quantity='case when area_net_demand > 0 then net_demand else quantity end',
    basis="case when area_net_demand > 0 then 'Measured demand outside contracts' else basis end",
    amount='-congestion * case when area_net_demand > 0 then '
        ~ divide('net_demand', 'area_net_demand') ~ ' else share end',
    pool='-congestion_pool', where=in_iso
) }}
{% for billed, areas in [(ref('ba_daily_ufe_amount'), in_iso), (ref('ba_daily_eim_ufe_amount'), elsewhere)] %}
    union all
    {{ shared_details(
        billed, 'Unaccounted-for energy', ref('baa_hourly_ufe_amount'), by='metered_demand', where=areas
    ) }}
{% endfor %}
union all
{{ ghg_offset_details(
    ref('ba_daily_real_time_ghg_offset_amount'),
    area_pool=ref('baa_hourly_real_time_ghg_offset_amount'),
    ghg_area_pool=ref('ghg_area_hourly_real_time_offset_amount'),
    ghg_area_demand=ref('ghg_area_hourly_real_time_demand_quantity')
) }}
union all
{{ shared_details(
    ref('ba_daily_real_time_transfer_revenue_amount'), 'Transfer revenue',
    ref('baa_hourly_real_time_transfer_revenue_amount'), by='measured_demand', sign=-1
) }}
union all
{{ pathway2_details(
    ref('ba_daily_real_time_pathway2_revenue_amount'),
    daily=ref('tsr_daily_real_time_pathway2_revenue_amount'),
    hourly=ref('tsr_hourly_real_time_pathway2_revenue_amount'),
    revenues=[ref('tsr_hourly_fmm_transfer_revenue_amount'), ref('tsr_hourly_rtd_transfer_revenue_amount')]
) }}
union all
{{ shared_details(
    ref('ba_daily_aet_amount'), 'Assistance energy', ref('baa_hourly_aet_amount'), by='measured_demand'
) }}

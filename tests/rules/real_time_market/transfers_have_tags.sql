{{ config(severity='warn') }}

with hours as (
    {{ align(
        per=ref('baa_hourly_eim_transfer_to_tagged_quantity'),
        day_ahead_in=ref('baa_resource_settlement_interval_edam_day_ahead_transfer_to_quantity'),
        day_ahead_out=ref('baa_resource_settlement_interval_edam_day_ahead_transfer_from_quantity'),
        base_in=ref('baa_resource_settlement_interval_eim_base_transfer_to_quantity'),
        base_out=ref('baa_resource_settlement_interval_eim_base_transfer_from_quantity'),
        fmm_in=ref('baa_resource_settlement_interval_fmm_eim_transfer_to_quantity'),
        fmm_out=ref('baa_resource_settlement_interval_fmm_eim_transfer_from_quantity'),
        rtd_in=ref('baa_resource_settlement_interval_rtd_transfer_to_quantity'),
        rtd_out=ref('baa_resource_settlement_interval_rtd_transfer_from_quantity'),
        tagged_in=ref('baa_5m_eim_transfer_rsrc_to_tagged_quantity'),
        tagged_out=ref('baa_5m_eim_transfer_rsrc_from_tagged_quantity'),
        is_elected=looked_up(ref('baa_ufe_election_flag'))
    ) }}
),

transfers as (
    select
        resource,
        baa,
        trading_hour,
        sum(day_ahead_in + base_in + fmm_in + rtd_in - day_ahead_out - base_out - fmm_out - rtd_out) as inflow
    from hours
    where (baa = 'CISO' or is_elected = 1) and {{ in_market_scope() }}
    group by resource, baa, trading_hour
    having sum(abs(tagged_in) + abs(tagged_out)) = 0
)

select
    transfers.*,
    {{ to_cents('abs(transfers.inflow * prices.value)') }} as dollars
from transfers
left join {{ ref('baa_hourly_real_time_applied_lap_price') }} as prices
    on transfers.baa = prices.baa and transfers.trading_hour = prices.trading_hour
where {{ is_material('transfers.inflow') }}

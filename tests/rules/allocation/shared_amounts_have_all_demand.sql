{% set metered, measured = 'BABAAMeteredDemandQuantity', 'BASettlementIntervalEIMAreaMeasuredDemand' %}
{% set shared_in_ciso = {
    metered: [
        'baa_hourly_ancillary_cost_amount', 'baa_hourly_iru_tier2_amount', 'baa_hourly_ird_tier2_amount',
        'baa_hourly_rcu_tier2_amount', 'baa_hourly_rcd_tier2_amount', 'baa_hourly_ufe_amount',
        'baa_hourly_fru_movement_cost_amount', 'baa_hourly_frd_movement_cost_amount',
        'baa_hourly_fru_tier2_amount', 'baa_hourly_frd_tier2_amount', 'baa_hourly_ruc_bcr_tier2_amount'
    ],
    measured: [
        'baa_hourly_day_ahead_energy_transfer_revenue_amount', 'baa_hourly_day_ahead_loss_offset_amount',
        'baa_hourly_day_ahead_energy_offset_amount', 'baa_hourly_ir_transfer_revenue_amount',
        'baa_hourly_rc_transfer_revenue_amount', 'baa_hourly_ifm_bcr_tier2_amount',
        'baa_hourly_real_time_transfer_revenue_amount', 'baa_5m_real_time_congestion_offset_amount',
        'baa_5m_real_time_loss_offset_amount', 'baa_5m_imbalance_offset_amount',
        'baa_hourly_rtm_net_bcr_amount', 'baa_hourly_aet_amount'
    ]
} %}

with shared as (
    {% for demand, amounts in shared_in_ciso.items() %}
        {% for amount in amounts %}
            select
                baa,
                trading_hour,
                '{{ demand }}' as determinant
            from {{ ref(amount) }}
            where baa = 'CISO' and {{ is_material('value') }}
            union distinct
        {% endfor %}
    {% endfor %}
    {% for members, amount in [
        ('baa_ghg_area_flag', 'ghg_area_hourly_day_ahead_offset_amount'),
        ('baa_real_time_ghg_area_flag', 'ghg_area_hourly_real_time_offset_amount'),
        ('baa_partial_ghg_area_flag', 'ghg_area_hourly_day_ahead_offset_amount'),
        ('baa_partial_ghg_area_flag', 'ghg_area_hourly_real_time_offset_amount')
    ] %}
        select
            members.baa,
            amounts.trading_hour,
            '{{ metered }}' as determinant
        from {{ ref(amount) }} as amounts
        inner join {{ ref(members) }} as members on amounts.ghg_area = members.ghg_area
        where members.value = 1 and {{ is_material('amounts.value') }}
        {{ 'union distinct' if not loop.last }}
    {% endfor %}
)

select
    lacking.business_associate,
    lacking.baa,
    lacking.determinant as missing,
    count(*) as hours,
    min(lacking.trading_hour) as first_hour
from {{ ref('load_without_demand') }} as lacking
inner join shared
    on
        lacking.baa = shared.baa and lacking.trading_hour = shared.trading_hour
        and lacking.determinant = shared.determinant
where lacking.resource_type = 'LOAD'
group by lacking.business_associate, lacking.baa, lacking.determinant

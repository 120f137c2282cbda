-- A coordinator's own rows show that it bears a share, but not how large (O8).
with own_energy as (
    {{ align(
        per=ref('ba_hourly_resource_day_ahead_quantity'),
        scheduled=rows_of(
            ref('settlement_interval_day_ahead_energy'), where="resource_type in ('LOAD', 'ETIE') and value <> 0"
        ),
        metered=rows_of(
            ref('settlement_interval_metered_energy'), where="resource_type in ('LOAD', 'ETIE') and value <> 0"
        ),
        has_metered_demand=has_row(ref('ba_hourly_metered_demand_quantity')),
        has_measured_demand=has_row(ref('ba_hourly_measured_demand_quantity'))
    ) }}
),

-- An area's entity is the coordinator of its load and its transfers.
possible_entities as (
    select
        business_associate,
        baa
    from own_energy
    where resource_type = 'LOAD'
    {% for transfers in [
        'ba_hourly_tsr_day_ahead_energy_quantity', 'ba_5m_tsr_fmm_energy_quantity', 'ba_5m_tsr_rtd_energy_quantity'
    ] %}
        union distinct
        select
            business_associate,
            baa
        from {{ ref(transfers) }}
        where value <> 0
    {% endfor %}
)

select
    business_associate,
    baa,
    'BABAAMeteredDemandQuantity' as determinant
from own_energy
where resource_type = 'LOAD' and has_metered_demand = 0
union distinct
select
    business_associate,
    baa,
    'BASettlementIntervalEIMAreaMeasuredDemand' as determinant
from own_energy
where has_measured_demand = 0
union distinct
select
    own.business_associate,
    own.baa,
    'BAAEntitySCFlag' as determinant
from possible_entities as own
where
    own.baa <> 'CISO' and not exists (
        select 1 from {{ ref('baa_entity_sc_flag') }} as flags
        where flags.baa = own.baa and (flags.business_associate = own.business_associate or flags.value = 1)
    )

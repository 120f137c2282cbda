-- seeds/charge_codes.csv says whose meters a charge code rests on: the coordinator's own, or anyone's.
with estimated as (
    select distinct
        business_associate,
        baa
    from {{ ref('ba_5m_resource_estimated_meter_quantity') }}
)

select distinct
    billed.business_associate,
    billed.baa,
    billed.charge_code
from {{ ref('billed_amounts') }} as billed
inner join {{ ref('charge_codes') }} as codes on billed.charge_code = codes.charge_code
cross join estimated
where
    codes.rests_on_meters = 'market'
    or (
        codes.rests_on_meters = 'own'
        and billed.business_associate = estimated.business_associate and billed.baa = estimated.baa
    )

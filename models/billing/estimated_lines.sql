-- seeds/charge_codes.csv says whose meters a charge code rests on: the coordinator's own, or anyone's.
-- Day-ahead energy rests only on the meter of a resource that may be exempt from wholesale charges.
with estimated as (
    select distinct
        meters.business_associate,
        meters.baa,
        coalesce(flags.value, 0) as may_be_exempt
    from {{ ref('ba_5m_resource_estimated_meter_quantity') }} as meters
    left join {{ ref('resource_daily_apply_wholesale_charge_flag') }} as flags on meters.resource = flags.resource
)

select distinct
    billed.business_associate,
    billed.baa,
    billed.charge_code
from {{ ref('billed_amounts') }} as billed
inner join {{ ref('charge_codes') }} as codes on billed.charge_code = codes.charge_code
cross join estimated
where
    (codes.rests_on_meters in ('market', 'own') or estimated.may_be_exempt = 1)
    and (
        codes.rests_on_meters in ('market', 'any_exemption')
        or (
            codes.rests_on_meters in ('own', 'own_exemption')
            and billed.business_associate = estimated.business_associate and billed.baa = estimated.baa
        )
    )

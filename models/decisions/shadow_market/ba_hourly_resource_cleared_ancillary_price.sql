-- BAHourlyResourceClearedAncillaryPrice
with operands as (
    {{ align(
        awarded=rows_of(
            ref('ba_hourly_resource_cleared_capacity_mw'),
            where="service in ('REG_UP', 'REG_DOWN', 'SPIN', 'NON_SPIN')"
        ),
        price=looked_up(ref('baa_hourly_cleared_price'))
    ) }}
)

select
    {{ grain() }},
    price as value
from operands

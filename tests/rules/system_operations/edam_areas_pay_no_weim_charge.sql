with operands as (
    {{ align(
        per=ref('ba_edam_entity_flag'),
        instructed=ref('ba_res_hourly_weim_instructed_quantity'),
        imbalance=ref('ba_res_hourly_weim_imbalance_quantity')
    ) }}
)

-- An area is in EDAM once any of its coordinators is. Without an imbalance, the metered energy still goes unbilled.
select
    operands.business_associate,
    operands.baa
from operands
where
    operands.baa in (
        select flags.baa from {{ ref('ba_edam_entity_flag') }} as flags
        where flags.value = 1
    )
    and not exists (
        select 1 from {{ ref('missing_totals') }} as withheld
        where
            withheld.business_associate = operands.business_associate and withheld.baa = operands.baa
            and withheld.charge_code = 'WEIM_ADMIN'
    )

-- ConstraintAppliedShiftFactor
-- depends_on: {{ ref('branch_reactance_ratio') }}
-- depends_on: {{ ref('branch_end_code') }}
select
    {{ as_text('pnode') }} as pnode,
    {{ as_text('intertie') }} as intertie,
    value
from {{ ref('constraint_shift_factor') }}
union all
select
    derived.pnode,
    derived.intertie,
    derived.value
from {{ ref('derived_shift_factors') }} as derived
where
    derived.item = 'factor'
    and not exists (
        select 1 from {{ ref('constraint_shift_factor') }} as loaded
        where loaded.intertie = derived.intertie
    )

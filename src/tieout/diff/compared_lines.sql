select
    *,
    current - previous as net
from (
    select
        {{ keys }},
        case when earlier.charge_code is null then 0 else earlier.amount end as previous,
        case when later.charge_code is null then 0 else later.amount end as current
    from {{ previous }} as earlier full join {{ current }} as later using ({{ keys }})
)

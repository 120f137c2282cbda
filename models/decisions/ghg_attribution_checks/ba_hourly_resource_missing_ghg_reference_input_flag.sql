-- BAHourlyResourceMissingGHGReferenceInputFlag
with operands as (
    {{ align(
        attributed=ref('ba_hourly_resource_day_ahead_ghg_attribution_mw'),
        committed=ref('ba_hourly_resource_ghg_contract_mw'),
        is_checked=looked_up(ref('ba_has_ghg_bids_flag')),
        has_range=has_row(ref('ba_hourly_resource_offered_max_mw')),
        has_pmax=has_row(ref('resource_pmax_mw'))
    ) }}
)

select
    {{ grain() }},
    1 as value
from operands
where (attributed > 0 and (is_checked = 0 or has_range = 0)) or (committed > 0 and has_pmax = 0)

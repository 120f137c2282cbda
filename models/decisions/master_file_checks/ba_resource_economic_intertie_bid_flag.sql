-- BAResourceEconomicIntertieBidFlag
with operands as (
    {{ align(
        highest=rows_of(ref('ba_hourly_resource_offered_max_mw'), where="resource_type in ('ITIE', 'ETIE')"),
        lowest=rows_of(ref('ba_hourly_resource_offered_min_mw'), where="resource_type in ('ITIE', 'ETIE')"),
        is_dynamic=looked_up(ref('resource_kind_flag'), where="component_type in ('DYNAMIC', 'PSEUDO_TIE')")
    ) }}
)

select
    {{ grain() }},
    1 as value
from operands
where highest > lowest and is_dynamic = 0 and baa <> 'CISO'

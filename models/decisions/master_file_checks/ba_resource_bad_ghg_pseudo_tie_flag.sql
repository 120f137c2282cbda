-- BAResourceBadGHGPseudoTieFlag
with operands as (
    {{ align(
        is_registered=ref('ba_resource_edam_registration_flag'),
        is_ghg_tie=looked_up(ref('resource_ghg_pseudo_tie_flag')),
        is_overlapping=looked_up(ref('baa_day_ahead_ghg_overlap_flag')),
        lies_inside=looked_up(ref('resource_ghg_area_flag')),
        is_energy_tie=looked_up(ref('resource_kind_flag'), where="component_type = 'PSEUDO_TIE'")
    ) }}
)

select
    {{ grain() }},
    1 as value
from operands
where is_registered = 1 and is_ghg_tie = 1 and (is_overlapping = 0 or (lies_inside = 1 and is_energy_tie = 0))

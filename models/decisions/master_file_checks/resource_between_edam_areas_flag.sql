-- ResourceBetweenEDAMAreasFlag
select
    interties.resource,
    interties.counter_baa,
    1 as value
from {{ ref('resource_counter_area_flag') }} as interties
inner join {{ ref('baa_edam_participation_flag') }} as areas on interties.counter_baa = areas.baa
where
    interties.value = 1 and areas.value = 1
    and not exists (
        select 1 from {{ ref('resource_kind_flag') }} as kinds
        where kinds.resource = interties.resource and kinds.component_type = 'RA' and kinds.value = 1
    )

-- TSRBadPairFlag
select
    own.resource,
    own.baa,
    own.paired_resource,
    own.counter_baa,
    1 as value
from {{ ref('tsr_registration_flag') }} as own
left join {{ ref('tsr_registration_flag') }} as paired
    on
        own.paired_resource = paired.resource and own.counter_baa = paired.baa
        and own.resource = paired.paired_resource and own.baa = paired.counter_baa
left join {{ ref('baa_edam_participation_flag') }} as own_area on own.baa = own_area.baa
left join {{ ref('baa_edam_participation_flag') }} as far_area on own.counter_baa = far_area.baa
left join {{ ref('tsr_tagging_flag') }} as own_tag on own.resource = own_tag.resource
left join {{ ref('tsr_tagging_flag') }} as far_tag on own.paired_resource = far_tag.resource
where
    own.value = 1
    and (
        coalesce(paired.value, 0) = 0
        or coalesce(own_area.value, 0) + coalesce(far_area.value, 0) < 2
        or coalesce(own_tag.value, 0) + coalesce(far_tag.value, 0) <> 1
    )

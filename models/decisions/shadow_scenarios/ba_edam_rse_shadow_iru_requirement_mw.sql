-- BAEDAMRSEShadowIRURequirementMW
select
    entities.business_associate,
    figures.baa,
    figures.trading_hour,
    figures.value
from {{ ref('baa_hourly_rse_net_requirement_mw') }} as figures
inner join {{ ref('baa_entity_sc_flag') }} as entities on figures.baa = entities.baa
inner join {{ ref('baa_shadow_rse_solved_flag') }} as solved on figures.baa = solved.baa
where entities.value = 1 and figures.service = 'IRU'

-- BAEDAMRSEShadowUpwardDeficiencyMW
select
    entities.business_associate,
    figures.baa,
    figures.service,
    figures.trading_hour,
    figures.value
from {{ ref('baa_hourly_shadow_rse_upward_deficiency_mw') }} as figures
inner join {{ ref('baa_entity_sc_flag') }} as entities on figures.baa = entities.baa
where entities.value = 1

-- BAA15MFlexResultMismatchFlag
with operands as (
    {{ align(
        passed=ref('baa_15m_shadow_flex_pass_flag'),
        passed_up=looked_up(ref('baa_15m_weim_rse_up_pass_flag'), missing='null'),
        passed_down=looked_up(ref('baa_15m_weim_rse_down_pass_flag'), missing='null')
    ) }}
)

select
    {{ grain() }},
    1 as value
from operands
where passed <> case when service = 'FRU' then passed_up else passed_down end

-- BAAHourlyIRURequirementMismatchMW
with operands as (
    {{ align(
        loaded=ref('ba_edam_rse_iru_requirement_mw'),
        calculated=looked_up(ref('baa_hourly_rse_net_requirement_mw'), where="service = 'IRU'"),
        is_calculated=has_row(ref('baa_hourly_rse_net_requirement_mw'), where="service = 'IRU'")
    ) }}
)

select
    {{ grain() }},
    abs(loaded - calculated) as value
from operands
where is_calculated = 1 and {{ exceeds('abs(loaded - calculated)', '0') }}

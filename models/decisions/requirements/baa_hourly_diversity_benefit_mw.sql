-- BAAHourlyDiversityBenefitMW
with operands as (
    {{ align(
        requirement=ref('baa_hourly_ir_requirement_mw'),
        summed=looked_up(ref('edam_hourly_summed_ir_requirement_mw')),
        benefit=looked_up(ref('edam_hourly_diversity_benefit_mw')),
        passed_on=looked_up(ref('edam_diversity_benefit_portion_factor'), missing=1)
    ) }}
)

select
    {{ grain() }},
    cast(passed_on * benefit as decimal(28, 11)) * {{ divide('requirement', 'summed') }} as value
from operands

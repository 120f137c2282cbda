-- EDAMDiversityBenefitPortionFactor
{{ loaded_rows() }}

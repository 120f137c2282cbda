-- BAA15MUncertaintyRequirementMW
{{ loaded_rows() }}

-- Group15MUncertaintyRequirementMW
{{ loaded_rows() }}

-- BAEDAMRSEIRURequirementMW
{{ loaded_rows() }}

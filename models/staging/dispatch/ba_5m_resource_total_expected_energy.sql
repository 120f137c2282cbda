-- BA5MResourceTotalExpectedEnergy
{{ loaded_rows() }}

-- DAPumpingEnergy
{{ loaded_rows() }}

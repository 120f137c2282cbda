-- DAGenSchedule
{{ loaded_rows() }}
{{ or_calculated(ref('ba_5m_resource_cleared_energy_quantity'), where="resource_type = 'GEN'") }}

-- BAHourlySelfProvidedASMW
{{ by_service(
    REG_UP=ref('hourly_total_reg_up_qsp'),
    REG_DOWN=ref('hourly_total_reg_down_qsp'),
    SPIN=ref('hourly_total_spin_qsp'),
    NON_SPIN=ref('hourly_total_non_spin_qsp')
) }}

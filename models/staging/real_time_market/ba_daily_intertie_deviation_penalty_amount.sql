-- BADailyIntertieDeviationPenaltyAmount
{{ loaded_rows() }}

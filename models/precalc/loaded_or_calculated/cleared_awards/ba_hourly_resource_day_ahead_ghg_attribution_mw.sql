-- BAHourlyResourceDayAheadGHGAttributionMW
{{ loaded_rows() }}
{{ or_calculated(ref('shadow_market_solution'), where="item = 'award' and service = 'GHG'") }}

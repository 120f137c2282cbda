-- MarketGapRatio
{{ loaded_rows() }}

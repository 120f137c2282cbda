-- GMCMarketServicesExclusionFlag
{{ loaded_rows() }}

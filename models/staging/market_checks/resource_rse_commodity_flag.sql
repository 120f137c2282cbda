-- ResourceRSECommodityFlag
{{ loaded_rows() }}

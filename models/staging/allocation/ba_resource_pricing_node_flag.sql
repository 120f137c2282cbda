-- BAResourcePricingNodeFlag
{{ loaded_rows() }}

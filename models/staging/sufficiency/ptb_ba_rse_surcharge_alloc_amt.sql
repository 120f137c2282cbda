-- PTBBARSESurchargeAllocAmt
{{ loaded_rows() }}

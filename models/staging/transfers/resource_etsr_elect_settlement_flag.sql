-- ResourceETSRElectSettlementFlag
{{ loaded_rows() }}

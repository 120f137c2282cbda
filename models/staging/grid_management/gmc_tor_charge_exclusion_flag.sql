-- GMCTORChargeExclusionFlag
{{ loaded_rows() }}

-- GMCRSRCTORChargeExclusionFlag
{{ loaded_rows() }}

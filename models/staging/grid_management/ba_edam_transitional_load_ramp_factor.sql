-- BAEDAMTransitionalLoadRampFactor
{{ loaded_rows() }}

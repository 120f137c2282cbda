-- ResourceGHGPseudoTieFlag
{{ loaded_rows() }}

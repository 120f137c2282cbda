-- ResourceCounterAreaFlag
{{ loaded_rows() }}

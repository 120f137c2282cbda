-- BA5MResourceIRUUnavailableMW
{{ loaded_rows() }}

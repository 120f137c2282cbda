-- BA5MResourceIRDUnavailableMW
{{ loaded_rows() }}

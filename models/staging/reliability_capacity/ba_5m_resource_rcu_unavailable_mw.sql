-- BA5MResourceRCUUnavailableMW
{{ loaded_rows() }}

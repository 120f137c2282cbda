-- BA5MResourceRCDUnavailableMW
{{ loaded_rows() }}

-- ResourceContractCapacityMW
{{ loaded_rows() }}

-- ContractLossProvisionFlag
{{ loaded_rows() }}

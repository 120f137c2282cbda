-- BranchReactanceRatio
{{ loaded_rows() }}

models:
  - name: daily_budget
    description: Each coordinator's bill by budget line.
    data_tests:
      - tieout.unique_key:
          arguments: {columns: [business_associate, budget_line]}
  - name: monthly_budget
    description: Each month's bill by budget line.

seeds:
  - name: budget_lines
    description: Synthetic limits for the fees.
    config:
      column_types: {charge_code: varchar}

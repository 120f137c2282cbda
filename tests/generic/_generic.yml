macros:
  - name: test_unique_key
    description: "No two rows share a key: `columns`, or else a determinant's own, or the model's `meta.key`."

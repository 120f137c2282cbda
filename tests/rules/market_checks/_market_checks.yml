data_tests:
  - name: decisions_have_no_findings
    description: Checks of the market's decisions have findings, which change no charge. `tieout findings` lists them.
    config:
      meta:
        rulings: [C1]

data_tests:
  - name: debits_equal_credits
    description: A period's debits differ from its credits. `tieout verify` shows whether a closed period is damaged.

  - name: the_journal_adds_up_to_what_is_billed
    description: >-
      Over all periods, a day's entries differ from its current line. `tieout verify` shows whether a closed period is
      damaged.

  - name: every_entry_has_an_account
    description: >-
      A charge code has no ledger account. Give it a row in ledger_accounts.csv in the home's seeds folder, which
      `tieout template ledger_accounts` starts.

  - name: customers_add_up_to_the_line
    description: >-
      The customers' amounts and what is kept differ from the line. The model pass_through_gaps says whether a rule or
      demand is missing.

  - name: shares_do_not_exceed_one
    description: >-
      A resource's shares add up to more than 1. To end a share, load its row of customer_shares again with an end_date,
      or give a share of 0 from a later start_date.

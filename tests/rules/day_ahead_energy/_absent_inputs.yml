data_tests:
  - name: hourly_schedules_have_energy
    description: >-
      A resource has HourlyDASchedule but no day-ahead energy, so CC 6011 leaves out these dollars. Load the
      determinant that is named as missing.
    config:
      meta:
        rulings: [D26]
  - name: day_ahead_inputs_have_their_partners
    description: >-
      An input has no rows, although its partner is loaded. It counts as 0, which puts these dollars in doubt. Load
      the determinant that is named as missing; if there was none, load a row of 0.
    config:
      meta:
        rulings: [D26]
  - name: contracts_have_both_sides
    description: >-
      A contract has sources but no sink all day, or the reverse, so it is not hedged. Load
      BAHourlyDayAheadContractScheduleMW for its other side.
    config:
      meta:
        rulings: [D26]

sources:
  - name: store
    schema: store
    description: What Tieout's dbt plugin puts into the working database before a build.
    tables:
      - name: inputs
        description: >-
          The input rows that hold for the day and version, after corrections, deletions and standing data.
          It has the columns of a determinant file, and each row's file and line.
      - name: reported
        description: >-
          What the ISO says that the calculated determinants and statement lines are, in the same columns.
      - name: run
        description: One row with the trade date, version, run id and scope, and whether the run is a scenario.
      - name: rulings
        description: The reading in force for each switch.
      - name: guide_versions
        description: The versions of each guide that have taken effect by the trade date.
      - name: families
        description: The charge families that this run settles.
      - name: earlier_inputs
        description: Earlier days' rows of the inputs that declare `look_back`, with their trade dates. A blank is null.
      - name: recent_hours
        description: The hours of the trade date and of the 30 days before, with weekday (Monday is 1) and clock hour.
      - name: pins
        description: The calculated determinants that this run takes from reported values.
      - name: intervals
        description: The five-minute intervals of the trade date, with their local and UTC start times.

anchors:
  - &real_time_energy {guide: real_time_energy, version: "6.0.1"}
  - &apnode {name: apnode, description: "{{ doc('apnode') }}"}
  - &apnode_type {name: apnode_type, description: "{{ doc('apnode_type') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &trading_interval {name: trading_interval, description: "{{ doc('trading_interval') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &AA_-interval
    [*apnode, *apnode_type, *trading_hour, *trading_interval, *value]

models:
  - name: dam_lap_load_schedule_quantity_15m
    description: Day-ahead and base load of a load aggregation point, as energy of the quarter hour.
    columns: *AA_-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: 15MDAMLAPLoadScheduleQuantity
        subscript: A A'
        frequency: 15min
        unit: MWh
        section: CAISO Formulas
        role: calculated
        formula: (DALoadSchedule + BAResBaseLoadSchedule) / 4
        market_wide: true

  - name: dam_fmm_lap_change_quantity_15m
    description: How far the fifteen-minute forecast moved from scheduled load.
    columns: *AA_-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: 15MDAMFMMLAPChangeQuantity
        subscript: A A'
        frequency: 15min
        unit: MWh
        section: CAISO Formulas
        rulings: [R10]
        role: calculated
        formula: 15MFMMLAPForecastQuantity / 4 - 15MDAMLAPLoadScheduleQuantity

  - name: fmm_lap_forecast_quantity_5m
    description: The fifteen-minute forecast as energy of a five-minute interval.
    columns: *AA_-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: 5MFMMLAPForecastQuantity
        subscript: A A'
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        role: calculated
        formula: 15MFMMLAPForecastQuantity / (4 * 3)

  - name: fmm_rtd_lap_change_quantity_5m
    description: How far the five-minute forecast moved from the fifteen-minute one.
    columns: *AA_-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: 5MFMMRTDLAPChangeQuantity
        subscript: A A'
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        rulings: [R10]
        role: calculated
        formula: 5MRTDLAPForecastQuantity - 5MFMMLAPForecastQuantity

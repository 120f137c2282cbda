anchors:
  - &apnode {name: apnode, description: "{{ doc('apnode') }}"}
  - &apnode_type {name: apnode_type, description: "{{ doc('apnode_type') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &trading_interval {name: trading_interval, description: "{{ doc('trading_interval') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}

models:
  - name: dam_lap_load_schedule_quantity_15m
    description: Day-ahead and base load of a load aggregation point, as energy of the quarter hour.
    columns: [*apnode, *apnode_type, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: 15MDAMLAPLoadScheduleQuantity
        frequency: 15min
        unit: MWh
        section: CAISO Formulas
        formula: (DALoadSchedule + BAResBaseLoadSchedule) / 4
        market_wide: true

  - name: dam_fmm_lap_change_quantity_15m
    description: How far the fifteen-minute forecast moved from scheduled load.
    columns: [*apnode, *apnode_type, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: 15MDAMFMMLAPChangeQuantity
        frequency: 15min
        unit: MWh
        section: CAISO Formulas
        rulings: [R10]
        formula: 15MFMMLAPForecastQuantity / 4 - 15MDAMLAPLoadScheduleQuantity

  - name: fmm_lap_forecast_quantity_5m
    description: The fifteen-minute forecast as energy of a five-minute interval.
    columns: [*apnode, *apnode_type, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: 5MFMMLAPForecastQuantity
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        formula: 15MFMMLAPForecastQuantity / (4 * 3)

  - name: fmm_rtd_lap_change_quantity_5m
    description: How far the five-minute forecast moved from the fifteen-minute one.
    columns: [*apnode, *apnode_type, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: 5MFMMRTDLAPChangeQuantity
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        rulings: [R10]
        formula: 5MRTDLAPForecastQuantity - 5MFMMLAPForecastQuantity

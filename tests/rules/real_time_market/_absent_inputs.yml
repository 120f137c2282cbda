data_tests:
  - name: real_time_inputs_have_their_partners
    description: >-
      An input has no rows, although its partner is loaded. It counts as 0, which puts these dollars in doubt. Load
      the determinant that is named as missing; if there was none, load a row of 0.
    config:
      meta:
        rulings: [D26]
  - name: reduced_interties_have_an_hourly_schedule
    description: >-
      An intertie's day-ahead schedule was reduced in the fifteen-minute market, but it has no HourlyDASchedule, so
      its HASP reversal of up to these dollars is left out. Load HourlyDASchedule.
    config:
      meta:
        rulings: [D26]
  - name: metered_energy_has_a_schedule
    description: >-
      A coordinator has meters of one kind of resource but no schedule for any of them, so most of their energy is
      settled as uninstructed, for these dollars. Load the determinant that is named as missing; if there was none,
      load a row of 0.
    config:
      meta:
        rulings: [D26]
  - name: expected_energy_has_its_parts
    description: >-
      A resource's schedule and instructions do not add up to its BA5MResourceTotalExpectedEnergy, and the difference
      is settled as if nobody had instructed it. Load what is missing of DAGenSchedule, DAImportSchedule,
      DAExportSchedule, DAPumpingEnergy, BAResBaseScheduleEnergy, DispatchIntervalFMMOptimalIIE,
      DispatchIntervalOptimalIIE, DispatchIntervalStandardRampingEnergy, ExceptionalDispatchIIE,
      FMMExceptionalDispatchIIE, DispatchIntervalRerateEnergy, DispatchIntervalFMMRerateEnergy and the other types of
      energy.
    config:
      meta:
        rulings: [D26]
  - name: instructed_energy_has_a_charge_code
    description: >-
      Exceptional dispatch for voltage support or black start is taken out of uninstructed energy, and settled under
      codes that Tieout does not calculate. At the five-minute price it is worth these dollars.
    config:
      meta:
        rulings: [E17]
  - name: edam_resources_have_no_base_schedule
    description: >-
      A resource in the ISO's area or an EDAM area has a base schedule, which only an area outside EDAM has. It is
      taken out of uninstructed energy, which moves these dollars. Delete its rows of BAResBaseScheduleEnergy or
      BAResBaseLoadSchedule.
    config:
      meta:
        rulings: [E18]
        requirements: [BRQ-19210]
  - name: tags_come_in_pairs
    description: >-
      The two resources of a transfer are tagged with different energy in an hour, which goes into unaccounted-for
      energy. Load BABAATransferSystemResourceRTDEnergyToQty and BABAATransferSystemResourceRTDEnergyFromQty for both
      sides.
    config:
      meta:
        rulings: [D26]

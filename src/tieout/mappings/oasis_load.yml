# The California ISO's hourly demand forecast (OASIS report SLD_FCST, as CSV), taken as day-ahead load schedules.
# A forecast is no schedule, so this serves what-if runs. Each area stands in as its own coordinator and resource.
columns:
  determinant: XML_DATA_ITEM
  business_associate: TAC_AREA_NAME
  resource: TAC_AREA_NAME
  baa: TAC_AREA_NAME
  value: MW
constants:
  resource_type: LOAD
time:
  start: INTERVALSTARTTIME_GMT
  end: INTERVALENDTIME_GMT
  zone: UTC
# Load is negative. One MW for an hour is one MWh.
scale: -1
ignore: [LOAD_TYPE, OPR_DT, OPR_HR, OPR_INTERVAL, MARKET_RUN_ID, LABEL, POS, EXECUTION_TYPE, GROUP]
drop:
  TAC_AREA_NAME:
    # The total of the ISO's five transmission access charge areas.
    - CA ISO-TAC
    # Parts of BANC and of WALC, whose totals are kept.
    - BANCMID
    - BANCRDNG
    - BANCRSVL
    - BANCSMUD
    - BANCWASN
    - WALCAEPCO
    - WALCDSW
translate:
  determinant:
    SYS_FCST_7DA_MW: DALoadSchedule
    SYS_FCST_2DA_MW: DALoadSchedule
    SYS_FCST_DA_MW: DALoadSchedule
  # Every area is listed, so that a new total or sub-area stops the load instead of being counted twice.
  baa:
    MWD-TAC: CISO
    PGE-TAC: CISO
    SCE-TAC: CISO
    SDGE-TAC: CISO
    VEA-TAC: CISO
    AVA: AVA
    AVRN: AVRN
    AZPS: AZPS
    BANC: BANC
    BHBA: BHBA
    BPAT: BPAT
    EPE: EPE
    GWA: GWA
    IPCO: IPCO
    LADWP: LADWP
    NEVP: NEVP
    NWMT: NWMT
    PACE: PACE
    PACW: PACW
    PGE: PGE
    PNM: PNM
    PSEI: PSEI
    SCL: SCL
    SRP: SRP
    TEPC: TEPC
    TIDC: TIDC
    TPWR: TPWR
    WALC: WALC

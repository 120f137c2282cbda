columns:
  trade_date: Date
  trading_hour: Hour Ending
  resource: Unit
  pnode: Node
  value: MW
constants:
  determinant: DAGenSchedule
  business_associate: GENCO
  resource_type: GEN
  baa: CISO
time:
  every: hour
scale: 1/12
flags: [BAResourcePricingNodeFlag]

name: my_settlements
config-version: 2
profile: my_settlements

flags:
  send_anonymous_usage_stats: false

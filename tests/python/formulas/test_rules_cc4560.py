from worked import resource, row

LOAD = resource("LOAD_A", "LOAD")


def test_a_quantity_without_a_rate_fails(settle):
    schedule = row("DALoadSchedule", -120, LOAD)
    assert settle([schedule]).rows("market_services_rate_is_loaded") == [
        {"business_associate": "SC", "baa": "CISO", "quantity": 120}
    ]
    assert not settle([schedule, row("CAISOGMCMarketServicesChargeRate", 0)]).rows("market_services_rate_is_loaded")

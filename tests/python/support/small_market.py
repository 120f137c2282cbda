"""Standing data and readings that the capacity and bid cost recovery cases share."""

from worked import row


def entities(*areas):
    """Each area's entity has the area's name."""
    return [row("BAAEntitySCFlag", 1, ba=area, baa=area) for area in areas]


def at_node(unit, pnode):
    return row("BAResourcePricingNodeFlag", 1, unit, pnode=pnode)


def iso_demand(hour=1):
    """Metered demand is shared 3:1 between BIG and SMALL; with SMALL's exports, measured demand is shared 3:2."""
    return [
        row(determinant, -value, ba=ba, baa="CISO", hour=hour)
        for ba, metered, measured in [("BIG", 300, 300), ("SMALL", 100, 200)]
        for determinant, value in [
            ("BABAAMeteredDemandQuantity", metered),
            ("BASettlementIntervalEIMAreaMeasuredDemand", measured),
        ]
    ]


def sides(exporter, importer):
    """The two resources of a transfer."""
    out, into = f"{exporter}_TO_{importer}", f"{importer}_FROM_{exporter}"
    return (
        {"ba": exporter, "baa": exporter, "resource": out, "paired_resource": into, "counter_baa": importer},
        {"ba": importer, "baa": importer, "resource": into, "paired_resource": out, "counter_baa": exporter},
    )


def without(rows, determinant, **columns):
    kept = [each for each in rows if not {"determinant": determinant, **columns}.items() <= each.items()]
    assert len(kept) < len(rows)
    return kept


def billed(day, charge_code):
    """Amounts other than 0 by coordinator, to the cent."""
    amounts = {}
    for line in day.rows("trial_balance_lines", charge_code=charge_code):
        amounts[line["business_associate"]] = amounts.get(line["business_associate"], 0) + line["unrounded_amount"]
    return {ba: float(round(amount, 2)) for ba, amount in amounts.items() if round(amount, 2)}


def imbalance(day):
    amounts = [line["unrounded_amount"] for line in day.rows("trial_balance_lines")]
    assert any(amounts)
    return round(sum(amounts), 6)

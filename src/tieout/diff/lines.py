"""Two statements side by side."""

LINE_KEYS = "business_associate, baa, charge_code"


def compared_lines(previous: str, current: str) -> str:
    """A select over two tables of statement lines.

    A line that is absent is 0. One that is not verifiable has a null amount, and so a null net.
    """
    return f"""
        select *, current - previous as net from (
            select
                {LINE_KEYS},
                case when old.charge_code is null then 0 else old.amount end as previous,
                case when new.charge_code is null then 0 else new.amount end as current
            from {previous} as old full join {current} as new using ({LINE_KEYS})
        )"""

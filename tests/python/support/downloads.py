"""Synthetic price downloads, in the layouts of OASIS and gridstatus."""

from datetime import datetime, timedelta

ITEMS = {"LMP": "LMP_PRC", "MCE": "LMP_ENE_PRC", "MCC": "LMP_CONG_PRC", "MCL": "LMP_LOSS_PRC", "MGHG": "LMP_GHG_PRC"}
MINUTES = {"DAM": 60, "RUC": 60, "RTPD": 15, "RTM": 5}
REPORTS = {"DAM": "PRC_LMP", "RTPD": "PRC_RTPD_LMP", "RTM": "PRC_INTVL_LMP"}


def _span(start, market):
    first = datetime.fromisoformat(start)
    return [f"{each:%Y-%m-%dT%H:%M:%S}-00:00" for each in (first, first + timedelta(minutes=MINUTES[market]))]


def oasis_csv(prices, market="DAM", value="MW"):
    """Each price is (start in GMT, node, LMP_TYPE, price), and perhaps the OPR_DT and OPR_HR to write."""
    lines = [
        "INTERVALSTARTTIME_GMT,INTERVALENDTIME_GMT,OPR_DT,OPR_HR,OPR_INTERVAL,NODE_ID_XML,NODE_ID,NODE,MARKET_RUN_ID,"
        f"LMP_TYPE,XML_DATA_ITEM,PNODE_RESMRID,GRP_TYPE,POS,{value},GROUP"
    ]
    for start, node, kind, price, *numbers in prices:
        cells = [*_span(start, market), *(numbers or ["", ""]), 0, node, node, node, market, kind]
        lines.append(",".join(map(str, [*cells, ITEMS.get(kind, kind), node, "ALL", 1, price, 1])))
    return "\n".join(lines) + "\n"


def oasis_xml(prices, market="DAM", report=None):
    items = ""
    for start, node, kind, price in prices:
        first, last = _span(start, market)
        items += f"""<REPORT_ITEM>
<REPORT_HEADER><REPORT>{report or REPORTS[market]}</REPORT><MKT_TYPE>{market}</MKT_TYPE></REPORT_HEADER>
<REPORT_DATA><DATA_ITEM>{ITEMS[kind]}</DATA_ITEM><RESOURCE_NAME>{node}</RESOURCE_NAME>
<INTERVAL_START_GMT>{first}</INTERVAL_START_GMT><INTERVAL_END_GMT>{last}</INTERVAL_END_GMT><VALUE>{price}</VALUE>
</REPORT_DATA></REPORT_ITEM>
"""
    return oasis_reply(items + "<DISCLAIMER_ITEM><DISCLAIMER>Synthetic.</DISCLAIMER></DISCLAIMER_ITEM>")


def oasis_reply(body):
    return (
        '<?xml version="1.0" encoding="UTF-8"?><OASISReport xmlns="http://www.caiso.com/soa/OASISReport_v1.xsd">\n'
        f"<MessagePayload><RTO><name>CAISO</name>\n{body}</RTO></MessagePayload></OASISReport>"
    )

"""The docs site, in headless Chromium."""

import re
import threading
from html import unescape

import pytest
from browser import page  # noqa: F401
from playwright.sync_api import expect

from tieout.core.errors import TieoutError
from tieout.core.project import PROJECT_DIR, read_yaml, seed_rows
from tieout.metadata.nodes import meta_of, nodes_of
from tieout.site import page as site
from tieout.site.code_page import PLAIN_WORDS
from tieout.site.overview import charge_codes
from tieout.site.server import page_server

# ruff: noqa: F811

SERVICE = "angular.element(document.documentElement).injector().get"
AMOUNT = "model.tieout.ba_day_market_services_amount"
expect.set_options(timeout=60_000)


@pytest.fixture(scope="module")
def address(manifest):
    with page_server(site.render(manifest).encode(), 0) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/"
        server.shutdown()


def expect_model(page, name):
    expect(page.locator("h1:visible")).to_contain_text(name)


@pytest.mark.slow
def test_a_search_finds_a_variable_and_its_page_defines_it(page, address):
    page.goto(address)
    expect(page.get_by_role("heading", name="Reading a subscript")).to_be_visible()
    page.get_by_placeholder("Search for models").fill("BADayMarketServicesAmount")
    page.locator(".search-result").first.click()
    expect_model(page, "ba_day_market_services_amount")
    for text in [
        "(BADayMarketServicesQuantity + BABAADayMarketServicesQuantity) * CAISOGMCMarketServicesChargeRate",
        "BQ'md, daily",
        "Unit $",
        "Guide CC 4560 GMC Market Services Charge",
        "Version undated",
        "Section CAISO Formula",
        "M7 Pass-through bills are added on the statement line",
        "CC4560-2.0 The charge is daily",
    ]:
        expect(page.locator(".model-markdown")).to_contain_text(text, use_inner_text=True)
    page.get_by_role("link", name="CAISOGMCMarketServicesChargeRate").click()
    page.locator(".model-markdown").get_by_role("link", name="market_services_rate_is_loaded").click()
    expect(page.locator(".model-markdown")).to_contain_text("it stops the run")
    assert page.blocked == []


@pytest.mark.slow
def test_clicks_lead_from_the_statement_to_a_staging_model(page, address):
    page.goto(address)
    page.get_by_role("link", name="statement_lines").click()
    expect_model(page, "statement_lines")
    for name in ["billed_amounts", "ba_daily_tor_gmc_charge_amount", "caiso_gmc_tor_charge_rate"]:
        parents = page.locator("section", has=page.locator("#depends_on"))
        parents.get_by_text("Models", exact=True).click()
        parents.get_by_role("link", name=name, exact=True).click()
        expect_model(page, name)
    expect(page.locator(".model-markdown")).to_contain_text("Input, loaded from your files")
    assert page.blocked == []


@pytest.mark.slow
def test_a_charge_codes_page_has_its_formulas_and_graphs(page, address):
    page.goto(address)
    page.get_by_role("row", name="4563").get_by_role("link").first.click()
    expect(page.get_by_role("heading", name="Formula chain")).to_be_visible()
    expect(page.locator("#graph + p + ul")).to_contain_text("CAISOGMCTOR Charge Rate input")
    page.get_by_role("link", name="its own steps").click()
    drawn = f"window.angular && {SERVICE}('graph').graph_element?.nodes().map(node => node.data('name'))"
    page.wait_for_function(f"() => {{ try {{ return ({drawn}).length }} catch {{ return false }} }}")
    names = set(page.evaluate(drawn))
    assert {"ba_daily_tor_gmc_charge_amount", "ba_daily_tor_gmc_quantity", "caiso_gmc_tor_charge_rate"} <= names
    assert "ba_day_market_services_amount" not in names
    assert page.blocked == []


def test_every_charge_code_has_a_graph_and_every_link_a_page(manifest):
    enriched = site.enriched(manifest)
    overview = enriched["docs"]["doc.tieout.__overview__"]["block_contents"]
    assert all(code.billed for code in charge_codes(manifest))
    lists = [enriched["nodes"][f"model.tieout.{name}"]["description"] for name in ("statement_lines", "billed_amounts")]
    words = read_yaml(PLAIN_WORDS)
    for code in (row["charge_code"] for row in seed_rows("charge_codes")):
        assert f"g_i=tag%3Acc_{code})" in overview
        assert all(f"(#!/overview/cc_{code})" in each for each in lists)
        assert f"doc.cc_{code}.__cc_{code}__" in enriched["docs"] and words[code].keys() == {"what", "who"}
    # A day-ahead price also reaches the offsets, bid cost recovery and the rounding adjustment.
    tags = enriched["nodes"]["model.tieout.hourly_nodal_day_ahead_lmp"]["tags"]
    assert {"cc_6011", "cc_DA_ENERGY_OFFSET", "cc_IFM_BCR", "cc_4989"} <= set(tags) and "cc_4563" not in tags
    pages = [doc["block_contents"] for doc in enriched["docs"].values()]
    text = "\n".join([*pages, *(node["description"] for node in enriched["nodes"].values())])
    assert set(re.findall(r"\(#!/(?:model|test)/([\w.]+)[ )]", text)) <= enriched["nodes"].keys()


@pytest.mark.slow
def test_the_file_works_offline_and_shows_every_formula_as_written(page, manifest, tmp_path):
    awkward = "a * b * _c_ <> 'x' AND d <e AND f> [g](h) | `i` &lt; ~~j~~ </script><!--"
    node = manifest["nodes"][AMOUNT]
    node = node | {"raw_code": awkward, "config": node["config"] | {"meta": meta_of(node) | {"formula": awkward}}}
    manifest = manifest | {"nodes": manifest["nodes"] | {AMOUNT: node}}
    (tmp_path / "docs.html").write_text(site.render(manifest), encoding="utf-8")
    requests = []
    page.on("request", lambda request: requests.append(request.url))
    page.goto((tmp_path / "docs.html").as_uri())
    expect(page.get_by_role("heading", name="Charge codes")).to_be_visible()
    rendered = page.evaluate(
        f"Object.values({SERVICE}('project').project.nodes).map(n => [n.name, {SERVICE}('marked')(n.description)])"
    )
    quotes = {name: re.search(r"<blockquote>(.*?)</blockquote>", html, re.DOTALL) for name, html in rendered}
    shown = {name: unescape(re.sub(r"<[^>]*>", "", quote[1])).strip() for name, quote in quotes.items() if quote}
    formulas = {node["name"]: meta_of(node).get("formula") for node in nodes_of(manifest, "model")}
    assert shown == {name: f"= {' '.join(formula.split())}" for name, formula in formulas.items() if formula}
    assert [url for url in requests if not url.startswith("data:")] == [(tmp_path / "docs.html").as_uri()]


def test_the_command_needs_no_published_run_and_then_reuses_its_page(home, tieout, tmp_path):
    tieout(home, "docs", "--out", tmp_path / "first.html")
    again = tieout(home, "docs", "--out", tmp_path / "second.html")
    text = (tmp_path / "first.html").read_text(encoding="utf-8")
    assert "BADayMarketServicesAmount: " in text
    assert str(PROJECT_DIR / "models") not in text and str(home.path) not in text and str(home.cache) not in text
    assert "Generating" not in again.stderr
    assert (tmp_path / "second.html").read_text(encoding="utf-8") == text


def test_a_port_in_use_is_named():
    with page_server(b"", 0) as first, pytest.raises(TieoutError, match="Choose another with --port"):
        page_server(b"", first.server_port)

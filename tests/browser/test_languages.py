"""Visitors who each read their own language."""

import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

from playwright.sync_api import expect

from tests.browser.support import button, field, visiting
from webapp.cli import main


def test_the_page_follows_the_browser_and_then_the_switch(browser, server, visit):
    with browser.new_context(locale="de-AT") as context, visit("?example=bars&lang=pt&where=server") as brazilian:
        german = context.new_page()
        german.goto(f"{server.url}?example=bars&where=server")
        expect(german.get_by_role("status")).to_contain_text("Stangen")
        expect(brazilian.get_by_role("status")).to_contain_text("barras")
        field(german, "Auftragsname").fill("Wintergarten")
        button(german, "Listen").click()
        button(brazilian, "Listas").click()
        expect(german.get_by_text("Zur Suche")).to_be_visible()
        expect(brazilian.get_by_text("Sobre a busca")).to_be_visible()

        field(german, "Sprache").select_option("fr")
        expect(field(german, "Nom du projet")).to_have_value("Wintergarten")
        german.goto(f"{server.url}?where=server")
        expect(button(german, "Calculer")).to_be_visible()


def test_a_demo_in_one_language_solves_in_it(browser, tmp_path):
    assert main(["site", str(tmp_path), "--effort", "1", "--lang", "fr"]) == 0
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(SimpleHTTPRequestHandler, directory=tmp_path)) as host:
        threading.Thread(target=host.serve_forever, daemon=True).start()
        with visiting(browser, f"http://127.0.0.1:{host.server_port}/", "?example=bars") as page:
            expect(button(page, "Barres")).to_have_attribute("aria-pressed", "true")
            button(page, "Calculer").click()
            expect(page.get_by_role("status")).to_contain_text("Calculé dans votre navigateur")
            expect(page.get_by_role("status")).to_contain_text("de rendement")
        host.shutdown()

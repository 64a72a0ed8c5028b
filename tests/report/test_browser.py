"""The pages in headless Chromium."""

import re
import shutil

import pytest
from playwright.sync_api import sync_playwright

from tests.support.books import converted, t59_sheets, write
from tests.support.cases import EXAMPLES
from tests.support.fleets import PRICES, long_plan, many_modules

SAYS = {
    "t59": {"en": ["450 flying hours", "₩230 million", "9 of 16"], "ko": ["450시간", "2.3억원", "주기 수명 손실"]},
    "short": {"en": ["Feb 1997, short by 1"], "ko": ["1997년 2월에 처음으로 1대"]},
    "long": {"en": ["Every overhaul is covered"], "ko": ["모두 충족"]},
    "fleet": {"en": ["in all 2 modules", "00411"], "ko": ["모듈 2개", "00411"]},
    "modules": {"en": ["Overdue: 1 serial", "1 of 6 modules has no plan"], "ko": ["기한 초과: 1대", "6개 중 1개"]},
    "rejected": {"en": ["Spares is -1"], "ko": ["값이 -1"]},
    "index": {"en": ["3 planned, 2 with no plan, 1 rejected"], "ko": ["계획 수립 3개"]},
}


@pytest.fixture(scope="module")
def browser():
    if not (chromium := shutil.which("chromium")):
        pytest.skip("needs Chromium on the PATH")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=["--disable-background-networking"])


@pytest.fixture(scope="module")
def pages(tmp_path_factory):
    root = tmp_path_factory.mktemp("pages")
    write(root / "in" / "short.xlsx", t59_sheets(Spares=2, Title="W" * 120, **PRICES))
    write(root / "in" / "long.xlsx", long_plan(360))
    write(root / "in" / "modules.xlsx", many_modules(6))
    write(root / "in" / "rejected.xlsx", t59_sheets(Spares=-1))
    for name in ("t59", "fleet"):
        shutil.copy(EXAMPLES / f"{name}.xlsx", root / "in")
    for language in ("en", "ko"):
        converted(root / "in", "--lang", language, out=root / language)
    return root


@pytest.mark.parametrize("width", [360, 1280])
@pytest.mark.parametrize("language", ["en", "ko"])
@pytest.mark.parametrize("name", SAYS)
def test_the_right_figures_with_no_sideways_scroll_and_no_requests(browser, pages, name, language, width):
    url, requests = (pages / language / f"{name}.html").as_uri(), []
    with browser.new_context(viewport={"width": width, "height": 800}, offline=True) as context:
        page = context.new_page()
        page.on("request", lambda request: requests.append(request.url))
        page.goto(url)
        text = page.inner_text("body")
        assert page.evaluate("document.documentElement.scrollWidth") <= width
    assert requests == [url]
    assert [words for words in SAYS[name][language] if words not in text] == []


@pytest.mark.parametrize("language", ["en", "ko"])
def test_the_published_case_answers_on_the_first_screen_and_prints_on_two_pages(browser, pages, language):
    with browser.new_context(viewport={"width": 1280, "height": 720}, offline=True) as context:
        page = context.new_page()
        page.goto((pages / language / "t59.html").as_uri())
        next_sends = page.locator("table.data").first.bounding_box()
        printed = page.pdf(prefer_css_page_size=True)
    assert next_sends["y"] + next_sends["height"] <= 720
    assert len(re.findall(rb"/Type /Page\b", printed)) == 2

"""The pages in headless Chromium."""

import re
import shutil

import pytest
from playwright.sync_api import sync_playwright

from tests.support.books import converted, t59_sheets, write
from tests.support.cases import EXAMPLES
from tests.support.fleets import PRICES, long_plan, many_modules

SAYS = {
    "t59": {"en": ["450 hours of engine life", "₩230 million", "9 of 16"], "ko": ["450시간", "2.3억원", "주기 수명"]},
    "short": {"en": ["11 aircraft-months", "not a plan"], "ko": ["11대·월", "정상 계획 아님"]},
    "long": {"en": ["Every aircraft keeps flying"], "ko": ["계속 비행"]},
    "programme": {"en": ["independent", "Reserve = 1"], "ko": ["독립", "안전 재고 = 1"]},
    "fleet": {"en": ["Every aircraft keeps flying", "Next to the shop"], "ko": ["계속 비행", "다음 창정비 의뢰"]},
    "modules": {"en": ["Overdue: 1 serial", "will wait for: M1."], "ko": ["기한 초과: 1대", "모듈: M1."]},
    "rejected": {"en": ["Spares is -1"], "ko": ["값이 -1"]},
    "index": {"en": ["4 planned, 2 with no plan, 1 rejected"], "ko": ["계획 수립 4개"]},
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
    for name in ("t59", "fleet", "programme"):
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
@pytest.mark.parametrize("screen", [(1280, 720), (390, 844)])
@pytest.mark.parametrize("name", ["t59", "short", "programme", "fleet"])
def test_the_decision_and_its_picture_fit_the_first_screen(browser, pages, name, screen, language):
    with browser.new_context(viewport={"width": screen[0], "height": screen[1]}, offline=True) as context:
        page = context.new_page()
        page.goto((pages / language / f"{name}.html").as_uri())
        picture = page.locator("table.picture").first.bounding_box()
    assert picture["y"] + picture["height"] <= screen[1]


@pytest.mark.parametrize("language", ["en", "ko"])
def test_the_published_case_prints_on_one_page(browser, pages, language):
    with browser.new_context(offline=True) as context:
        page = context.new_page()
        page.goto((pages / language / "t59.html").as_uri())
        assert len(re.findall(rb"/Type /Page\b", page.pdf(prefer_css_page_size=True))) == 1

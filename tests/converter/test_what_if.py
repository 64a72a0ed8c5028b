"""A trial with --set cannot pass for the plan."""

import email
import email.policy

import pytest

from overhaul.report.pages.message import page_text
from tests.support.books import converted, run, values, write


@pytest.mark.parametrize(
    ("language", "notice", "subject"),
    [
        ("en", "What-if, not the plan. Changed for this trial: Spares = 8.", "What-if (Spares = 8) · "),
        ("ko", "가정 분석이며 실제 계획이 아닙니다. 바꾼 값: 예비 재고 = 8.", "가정 분석(예비 재고 = 8) · "),
    ],
)
def test_every_output_opens_with_what_was_changed(tmp_path, language, notice, subject):
    out = tmp_path / "out"
    _, printed = run("convert", write(tmp_path / "a.xlsx"), "-o", out, "--set", "Spares=8", "--lang", language)
    assert printed.startswith(f"a.xlsx: {notice}")
    ours = [*list(values(out / "a.plan.xlsx").values())[2:], *values(out / "index.plan.xlsx").values()]
    assert {sheet["A3"] for sheet in ours} == {notice}
    run("mail", out, "--to", "ops@example.org", "--roll-up")
    for name in ("a", "index"):
        assert page_text((out / f"{name}.html").read_text("utf-8")).startswith(notice)
        draft = email.message_from_bytes((out / "mail" / f"{name}.eml").read_bytes(), policy=email.policy.default)
        assert draft["Subject"].startswith(subject)
        assert draft.get_body("plain").get_content().startswith(notice)


def test_the_json_names_each_setting(tmp_path):
    changes = ["--set", "예비 재고=8", "--set", "First month=1996-01", "--set", "Hours per month=22.5"]
    (result,) = converted(write(tmp_path / "a.xlsx"), *changes, "--set", "Reserve=").values()
    assert {change["setting"]: change["value"] for change in result["what_if"]} == {
        "spares": 8,
        "first_month": "1996-01",
        "hours_per_month": 22.5,
        "reserve": None,
    }


def test_a_sites_own_frame_cannot_hide_it(tmp_path):
    (base := tmp_path / "site" / "base.html.j2").parent.mkdir()
    base.write_text("<html><body>{{ show(headline) }}</body></html>")
    converted(write(tmp_path / "a.xlsx"), "--templates", base.parent, "--set", "Spares=8")
    assert page_text((tmp_path / "out" / "a.html").read_text("utf-8")).startswith("What-if, not the plan.")

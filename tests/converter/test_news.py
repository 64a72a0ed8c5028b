"""A letter goes when what it tells has changed, and only then."""

import json

import pytest

from overhaul.converter.batch.news import told
from overhaul.converter.batch.records import Store
from tests.support.books import converted, run, t59_sheets, write
from tests.support.inbox import HQ, OPS, parsed

PRICES = {"Cost_per_lost_hour": 1000, "Spare_price": 5000}


@pytest.mark.parametrize(
    ("first", "second", "options", "letters"),
    [
        (PRICES | {"Purchase_lead_time": 2}, PRICES | {"Purchase_lead_time": 6}, [], 1),
        ({}, {"Unscheduled_removals_per_year": 2}, [], 1),
        ({}, {}, ["--set", "Spares=5"], 1),
        ({"Spares": "?"}, {"Spares": "?", "Reserve": 0}, [], 1),
        ({}, {"Reserve": 0, "Title": "Engines"}, [], 0),
        ({}, {}, ["--lang", "ko", "--solver", "highs"], 0),
    ],
)
def test_what_is_news(tmp_path, post, first, second, options, letters):
    path = write(tmp_path / "a.xlsx", t59_sheets(**first))
    converted(path)
    assert len(post()) == 1
    converted(path, "--force", "--lang", "ko")
    assert post() == []
    converted(write(path, t59_sheets(**second)), *options)
    assert len(post()) == letters


def test_any_further_key_of_a_result_is_news_once_it_has_a_value(out):
    record = Store(out).record("a")

    def with_key(value):
        result = json.loads(record.line)
        result["plans"][0]["further"] = value
        return told(record._replace(line=json.dumps(result)))

    assert told(record) == with_key(None) != with_key({"count": 0}) != with_key({"count": 1})


def test_a_renamed_file_or_output_is_no_news(tmp_path, post):
    folder, everyone = tmp_path / "in", ["--to", OPS, "--roll-up"]
    write(folder / "a.xlsx")
    write(folder / "b.xlsx", t59_sheets(Organisation="1st Wing"))
    converted(folder)
    assert len(post(*everyone)) == 3
    (folder / "a.xlsx").rename(folder / "first.xlsx")
    (folder / "b.xlsx").unlink()
    write(folder / "second.xlsx", t59_sheets(Organisation="1st Wing", Reserve=0))
    converted(folder)
    assert post(*everyone) == []
    write(folder / "first.xlsm", t59_sheets(Spares=4))
    assert converted(folder)["first.xlsx"]["outputs"]["html"] == "first-xlsx.html"
    assert ["840" in message["Subject"] for _, message in post()] == [True]


def test_a_fault_of_the_output_folder_is_not_mailed_to_the_unit(out, post, tmp_path):
    post()
    (out / "~$a.plan.xlsx").touch()
    with open(out / "a.plan.xlsx", "rb"):
        converted(tmp_path / "in", "--force")
    assert post() == []


def test_drafts_are_those_of_the_last_call_and_other_messages_stay(out, post, tmp_path):
    run("mail", out, "--to", OPS, "--roll-up")
    (out / "mail" / "mine.eml").write_text("To: me@example.org")
    (routes := tmp_path / "routes.txt").write_text(f"b* = {HQ}")
    run("mail", out, "--routes", routes)
    drafts = {path.name: parsed(path.read_bytes())["To"] for path in (out / "mail").iterdir()}
    assert drafts == {"b.eml": HQ, "mine.eml": "me@example.org"}
    post()
    assert [path.name for path in (out / "mail").iterdir()] == ["mine.eml"]


def test_a_dry_run_lists_who_would_get_what_and_does_nothing(out, post, serve):
    post()
    inbox, flags = serve(tls=False)
    before = {path: path.read_bytes() for path in out.rglob("*") if path.is_file()}
    code, printed = run("mail", out, "--to", OPS, HQ, *flags, "--dry-run")
    subject = "Every aircraft flies, 450 hours of engine life unused · a.xlsx"
    assert printed.splitlines()[:2] == [f"a.xlsx: already sent to {OPS}", f"a.xlsx: would be sent to {HQ} ({subject})"]
    assert f"a.xlsx: would be drafted to {OPS} (" in run("mail", out, "--to", OPS, "--dry-run")[1]
    assert (code, inbox.mail, {path: path.read_bytes() for path in out.rglob("*") if path.is_file()}) == (0, [], before)

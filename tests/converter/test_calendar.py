"""The calendar file that goes with a letter, read back by a parser that is not ours."""

from datetime import date

import icalendar
import pytest

from tests.support.books import converted, run, t59_sheets, write
from tests.support.force import serial_sheets
from tests.support.inbox import OPS, parsed

DUE = {"E1": "2027-01", "E2": "2027-06", "E3": "2027-09", "E4": "2027-12"}


@pytest.fixture
def calendar(tmp_path):
    """Plans a workbook and drafts its letter. Gives the entries by their UIDs, or None."""

    def issue(sheets, *options, name="a", out="out"):
        converted(write(tmp_path / name / f"{name}.xlsx", sheets), *options, out=tmp_path / out)
        run("mail", tmp_path / out, "--to", OPS)
        parts = parsed((tmp_path / out / "mail" / f"{name}.eml").read_bytes()).iter_attachments()
        if not (part := next((part for part in parts if part.get_content_type() == "text/calendar"), None)):
            return None
        data = part.get_payload(decode=True)
        assert (part.get_filename(), data.count(b"\n"), data[-2:]) == (f"{name}.ics", data.count(b"\r\n"), b"\r\n")
        assert all(len(line) <= 75 and line.decode() for line in data.splitlines())
        events = icalendar.Calendar.from_ical(data).walk("VEVENT")
        assert len({event["UID"] for event in events}) == len(events)
        return {str(event["UID"]): event for event in events}

    return issue


def days(events):
    return [(event["DTSTART"].dt, str(event["SUMMARY"])) for event in events.values()]


@pytest.mark.parametrize("out", ["out", "next"])
def test_next_months_file_updates_and_cancels_and_doubles_nothing(calendar, tmp_path, out):
    first = calendar(serial_sheets(DUE))
    later = serial_sheets({"E2": "2027-07", "E4": "2027-12"}, First_month="2027-02")
    second = calendar(later, "--since", tmp_path / "out", name="renamed", out=out)
    assert second.keys() < first.keys()
    assert days(second) == [
        (date(2027, 7, 1), "Take off E2 · Wing"),
        (date(2027, 9, 1), "Cancelled: Take off E3 · Wing"),
        (date(2027, 12, 1), "Take off E4 · Wing"),
    ]
    assert [event["SEQUENCE"] > first[uid]["SEQUENCE"] for uid, event in second.items()] == [True, True, False]
    assert [event["STATUS"] for event in second.values()] == ["CONFIRMED", "CANCELLED", "CONFIRMED"]
    third = calendar(serial_sheets(DUE), name="renamed", out=out)
    assert (third.keys(), {event["STATUS"] for event in third.values()}) == (first.keys(), {"CONFIRMED"})
    assert all(third[uid]["SEQUENCE"] > second[uid]["SEQUENCE"] for uid in list(second)[:2])


def test_uids_need_no_records_and_differ_between_units(calendar):
    first = calendar(serial_sheets(DUE))
    assert calendar(serial_sheets(DUE), name="b", out="fresh").keys() == first.keys()
    assert calendar(serial_sheets(DUE, Organisation="Other"), out="other").keys().isdisjoint(first)


def test_an_order_is_dated_the_lead_time_before_its_spare_is_needed(calendar):
    """The spare that pays is needed on 1 December 1996. The workbook's own purchase is for 1 July."""
    sheets = t59_sheets(Spares=5, Cost_per_lost_hour=10, Spare_price=2000, Purchase_lead_time=3, Title="T")
    orders = [day for day, summary in days(calendar(sheets)) if summary == "Last day to order 1 spare · T"]
    assert orders == [date(1996, 4, 1), date(1996, 9, 1)]


def test_users_text_stays_text(calendar):
    name = "제1비행단; 정비대대, \\ " * 6 + "END:VEVENT"
    (event,) = calendar(
        serial_sheets({"A,1;": "2027-03"}, Organisation=name), "--marking", "X\r\nUID:1", "--lang", "ko"
    ).values()
    assert (str(event["SUMMARY"]), str(event["DESCRIPTION"])[:8]) == (f"A,1; 탈거 · {name}", "X\nUID:1\n")


def test_a_what_if_and_a_rejection_leave_the_calendar_alone(calendar):
    first = calendar(serial_sheets(DUE))
    assert calendar(serial_sheets(DUE), "--set", "Spares=1") is calendar(serial_sheets(DUE, Spares=-1)) is None
    assert [event["SEQUENCE"] for event in calendar(serial_sheets(DUE)).values()] == [
        one["SEQUENCE"] for one in first.values()
    ]

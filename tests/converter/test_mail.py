"""Drafts, and sending through a real SMTP server on loopback."""

import pytest

from tests.support.books import converted, run, t59_sheets, write
from tests.support.inbox import HQ, OPS, parsed

pytestmark = pytest.mark.filterwarnings("ignore:Session.login_data")


def test_a_draft_states_the_result_and_carries_the_workbook(out):
    assert run("mail", out, "--to", OPS, HQ, "--roll-up")[0] == 0
    draft = parsed((out / "mail" / "a.eml").read_bytes())
    assert (draft["Subject"], draft["To"]) == (
        "Every aircraft flies, 450 hours of engine life unused · a.xlsx",
        f"{OPS}, {HQ}",
    )
    assert (draft["X-Unsent"], draft["Date"], draft["Message-ID"]) == ("1", None, None)
    assert "450 hours of engine life unused" in draft.get_body("plain").get_content()
    assert draft.get_body("html").get_content().splitlines() == (out / "a.html").read_text("utf-8").splitlines()
    assert next(draft.iter_attachments()).get_content() == (out / "a.plan.xlsx").read_bytes()
    roll_up = parsed((out / "mail" / "index.eml").read_bytes())
    assert "3 workbooks" in roll_up["Subject"]
    assert "<a " not in roll_up.get_body("html").get_content()


@pytest.mark.parametrize(
    "title", ["x\r\nBcc: other@example.org", "=?utf-8?q?x=0D=0ABcc:_other@example.org?=", "x\u2028Bcc: y"]
)
def test_nothing_in_a_workbook_can_add_a_header(tmp_path, title):
    converted(write(tmp_path / "a.xlsx", t59_sheets(Title=f"Plan {title}")))
    run("mail", tmp_path / "out", "--to", OPS)
    draft = parsed((tmp_path / "out" / "mail" / "a.eml").read_bytes())
    assert sorted(draft.keys()) == ["Content-Type", "MIME-Version", "Subject", "To", "X-Unsent"]
    assert draft["Subject"].isprintable()


@pytest.mark.also_on_windows
def test_starttls_login_and_korean(tmp_path, serve, monkeypatch):
    converted(write(tmp_path / "제3비행단 계획.xlsx", t59_sheets(Title="훈련기")), "--lang", "ko")
    inbox, options = serve()
    inbox.password = "암호"
    monkeypatch.setenv("OVERHAUL_SMTP_PASSWORD", "암호")
    assert run("mail", tmp_path / "out", "--to", OPS, *options)[0] == 0
    ((_, message),) = inbox.mail
    assert message["Subject"] == "전 항공기 비행 가능, 주기 수명 손실 450시간 · 훈련기"
    assert (message["X-Unsent"], bool(message["Date"] and message["Message-ID"])) == (None, True)
    assert inbox.taken() == [("제3비행단 계획.plan.xlsx", OPS)]


def test_an_untrusted_certificate_and_a_wrong_password_send_nothing(out, serve, capsys):
    inbox, options = serve()
    assert run("mail", out, "--to", OPS, *options[:-2])[0] == 1
    assert "certificate is not trusted" in capsys.readouterr().err
    inbox.password = "other"
    assert run("mail", out, "--to", OPS, *options)[0] == 1
    assert "refused the login" in capsys.readouterr().err
    assert inbox.mail == []


def test_plain_text_only_by_the_flag_and_never_with_a_password(out, serve):
    inbox, options = serve(tls=False)
    assert run("mail", out, "--to", OPS, *options)[0] == 1
    assert run("mail", out, "--to", OPS, *options, "--no-tls", "--user", "staff")[0] == 2
    assert inbox.mail == []
    assert run("mail", out, "--to", OPS, *options, "--no-tls")[0] == 0
    assert len(inbox.mail) == 3


def test_after_a_failure_only_what_is_missing_or_changed_is_sent(out, serve, tmp_path, capsys):
    inbox, options = serve()
    command = ["mail", out, "--to", OPS, HQ, *options]
    inbox.refused, inbox.drop_at = {HQ}, 1
    assert run(*command)[0] == 1
    assert inbox.taken() == [("a.plan.xlsx", OPS), ("c.plan.xlsx", OPS)]
    assert f"a.xlsx: NOT sent to {HQ} (550 no such user)" in capsys.readouterr().err
    inbox.refused = set()
    assert run(*command)[0] == 0
    assert inbox.taken() == [("a.plan.xlsx", HQ), ("b.plan.xlsx", OPS, HQ), ("c.plan.xlsx", HQ)]
    write(tmp_path / "in" / "c.xlsx", t59_sheets(Spares=4))
    converted(tmp_path / "in", "--force")
    assert run(*command)[0] == 0
    assert inbox.taken() == [("c.plan.xlsx", OPS, HQ)]


def test_routes_choose_the_recipients_and_a_workbook_without_one_is_reported(out, serve, tmp_path, capsys):
    inbox, options = serve()
    (routes := tmp_path / "routes.txt").write_text(f"# wings\n[ab].xlsx = {OPS}\r\nB* = {HQ}; {OPS}\n", "utf-16")
    assert run("mail", out, "--routes", routes, *options)[0] == 1
    assert inbox.taken() == [("a.plan.xlsx", OPS), ("b.plan.xlsx", OPS, HQ)]
    assert "c.xlsx: no route matches" in capsys.readouterr().err


def test_an_output_changed_since_the_run_is_not_mailed(out, capsys):
    (out / "b.plan.xlsx").write_text("edited")
    assert run("mail", out, "--to", OPS)[0] == 1
    assert sorted(path.name for path in (out / "mail").iterdir()) == ["a.eml", "c.eml"]
    assert "b.xlsx: its outputs are missing or have changed" in capsys.readouterr().err


@pytest.mark.parametrize("options", [[], ["--to", "nobody"], ["--to", f"{OPS}\nBcc: {HQ}"], ["--routes", "nowhere"]])
def test_a_wrong_call_exits_with_2(out, options):
    assert run("mail", out, *options) == (2, "")

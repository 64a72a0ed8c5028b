"""A solver that errs, crashes or runs out of time never gives a wrong answer."""

import subprocess
import tempfile
from pathlib import Path

import pulp
import pytest

from overhaul import Depot, Fleet, SolverError, solve, solve_fleet
from overhaul.solving import best, cbc, descent, solver
from overhaul.solving.pairing import Queue, Stock
from overhaul.solving.schedules import Counts
from overhaul.solving.totals import Program
from tests.support.cases import FIRST, T59_DUE, T59_FIRST, engine, small, t59

TWO_RATES = [engine("fast", 4, hours_per_month=50), engine("slow", 5, hours_per_month=5)]
REAL_CALL = cbc.run_child


def cbc_that(monkeypatch, behave):
    monkeypatch.setattr(cbc, "run_child", behave)


def cbc_saying(monkeypatch, status, action="-initialSolve"):
    def call(arguments, folder, seconds):
        done, answer = REAL_CALL(arguments, folder, seconds), Path(folder, "answer.sol")
        answer.write_text(answer.read_text().replace("Optimal", status, action in arguments))
        return done

    cbc_that(monkeypatch, call)


def answering(monkeypatch, removals):
    monkeypatch.setattr(best, "counts_of", lambda part, _: Counts([Stock([Queue(part.problem.lots, removals)])]))


def test_a_temporary_path_with_a_space_and_korean_letters(tmp_path, monkeypatch):
    folder = tmp_path / "정비 장교"
    folder.mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(folder))
    assert solve(t59(), solver="cbc").lost_hours == 450
    assert list(folder.iterdir()) == []


def test_highs_is_used_where_cbc_cannot_run(monkeypatch):
    monkeypatch.setattr(solver, "_cbc_path", lambda: "no-such-solver")
    monkeypatch.setattr(solver, "_highs_instead", solver._highs_instead.__wrapped__)
    plan = solve(t59())
    assert (plan.solver, plan.lost_hours) == ("HiGHS", 450)


def test_one_crash_is_tried_again(monkeypatch):
    calls = iter([lambda *_: subprocess.CompletedProcess([], -11), REAL_CALL])
    cbc_that(monkeypatch, lambda *arguments: next(calls)(*arguments))
    assert solve(t59(), solver="cbc").lost_hours == 450


def test_a_program_on_which_cbc_crashes_without_preprocessing():
    program = Program()
    x, y = program.variable(0, 5), program.variable(0, 5)
    for row, most in ((x * 2 + y, 1), (x * -3 - y, -1), (y * 2 - x, 0)):
        program.at_most(row, most)
    assert solver.minimise(program, x + y, solver.Solver("cbc", 60)).status == "infeasible"


def test_windows_on_arm_runs_the_cbc_for_intel(monkeypatch):
    monkeypatch.setattr(pulp.PULP_CBC_CMD, "pulp_cbc_path", "pulp/apis/../solverdir/cbc/win/arm64/cbc.exe")
    assert Path(solver._cbc_path.__wrapped__()) == Path("pulp/solverdir/cbc/win/i64/cbc.exe")


def test_a_crash_is_an_error_and_not_no_plan(monkeypatch):
    cbc_that(monkeypatch, lambda *_: subprocess.CompletedProcess([], -11))
    with pytest.raises(SolverError, match="could not run"):
        solve(t59(), solver="cbc")


def test_a_false_infeasible_is_an_error(monkeypatch):
    cbc_saying(monkeypatch, "Infeasible")
    with pytest.raises(SolverError, match="a plan does exist"):
        solve(t59(), solver="cbc")


def test_an_answer_that_breaks_a_rule_is_an_error(monkeypatch):
    all_when_due = [T59_DUE.get(T59_FIRST + at, 0) for at in range(17)]
    answering(monkeypatch, all_when_due)
    with pytest.raises(SolverError, match="more away than there are spares"):
        solve(t59())


def test_a_worse_answer_called_optimal_is_an_error(monkeypatch):
    answering(monkeypatch, [0, 1, 0])
    with pytest.raises(SolverError, match="10 lost hours against 0"):
        solve(small(due={2: 1}))


def test_an_answer_found_when_time_ran_out_is_only_feasible(monkeypatch):
    monkeypatch.setattr(descent, "WHOLE", 0)  # so that the relaxation is not enough
    cbc_saying(monkeypatch, "Stopped on time", "-solve")
    plan = solve(small(engines=TWO_RATES), solver="cbc")
    assert (plan.status, plan.lost_hours) == ("feasible", 15)


def test_a_relaxation_that_was_stopped_is_no_answer(monkeypatch):
    cbc_saying(monkeypatch, "Stopped on time")
    plan = solve(small(engines=TWO_RATES), solver="cbc")
    assert (plan.status, plan.lost_hours, plan.bound, plan.gap) == ("feasible", 50, 5, 0.9)


def test_with_no_time_at_all_the_sweeps_plan_is_only_feasible():
    plan = solve(small(engines=TWO_RATES), time_limit=1e-9)
    assert (plan.status, plan.lost_hours) == ("feasible", 50)


def test_no_answer_in_time_is_an_error_and_not_no_plan():
    with pytest.raises(SolverError, match="does not mean there is no plan"):
        solve(small(engines=TWO_RATES, overhaul_interval=300, last_month=FIRST + 20), time_limit=1e-9)


def test_a_depot_whose_relaxation_takes_too_long_still_gets_a_plan_and_a_true_gap(monkeypatch):
    fleet = Fleet([t59(), t59(hours_per_month=20)], Depot(shared_shop_capacity=11))
    best = sum(plan.lost_hours for plan in solve_fleet(fleet))
    monkeypatch.setattr(descent, "HUGE", 0)
    cbc_saying(monkeypatch, "Stopped on time")
    plans = solve_fleet(fleet, solver="cbc")
    hours = sum(plan.lost_hours for plan in plans)
    assert (plans[0].status, hours * (1 - plans[0].gap)) == ("feasible", pytest.approx(450 + 300))
    assert best <= hours < 1.5 * best

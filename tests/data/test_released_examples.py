"""The Python examples in the manual of release 1.0.0 still give what they showed."""

import doctest
import shutil

from tests.support.cases import EXAMPLES

RELEASED = """
>>> from overhaul import Engine, Month, Problem, solve
>>> due = {Month(1996, 9) + at: count for at, count in enumerate([2, 1, 1, 4, 1, 2, 2, 3])}
>>> problem = Problem(
...     first_month=Month(1995, 12), spares=5, turnaround=4, hours_per_month=30, due=due, purchases={Month(1996, 7): 1}
... )
>>> plan = solve(problem)
>>> print(plan.status, plan.lost_hours, plan.sends[Month.parse("1996-08")])
optimal 450 3

>>> engines = [Engine("00417", hours_remaining=130), Engine("00418", hours_remaining=100, hours_per_month=20)]
>>> plan = solve(Problem(first_month=Month(2028, 1), spares=1, turnaround=2, hours_per_month=30, engines=engines))
>>> [(move.serial, str(move.send), move.months_early) for move in plan.moves]
[('00417', '2028-04', 1), ('00418', '2028-06', 0)]

>>> from overhaul.converter import convert
>>> (result,) = convert("workbook_templates/examples/t59.xlsx", "out", settings={"Spares": 4})
>>> result.status, result.html.name, result.data["plans"][0]["lost_hours"]
('planned', 't59.html', 840)

"""


def test_they_run_unchanged(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shutil.copytree(EXAMPLES, "workbook_templates/examples")
    examples = doctest.DocTestParser().get_doctest(RELEASED, {}, "released", None, 0)
    assert doctest.DocTestRunner().run(examples) == (0, 11)

"""Who may import whom, and what is public."""

import ast
import inspect
import subprocess
import sys
from graphlib import TopologicalSorter
from importlib.util import resolve_name

import pytest

import overhaul
import overhaul.converter
from tests.support.cases import ROOT, source_files

STAGES = ["wording", "data", "reading", "solving", "advice", "planning", "report", "xlsx", "workbook_templates"]
DOORS = ["converter", "addin"]
LIBRARIES = {
    "pulp": {"overhaul/solving/solver.py"},
    "jinja2": {"overhaul/report/pages/render.py"},
    "openpyxl": {"converter/formats/xlsx.py", "converter/formats/stored.py"},
}
PUBLIC_IN_PYTHON = {"_replace", "_asdict", "_fields", "_make", "_exit"}


def imports(path):
    package = ".".join(["overhaul", *path.relative_to(ROOT).parent.parts]).replace("overhaul.overhaul", "overhaul")
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            module = resolve_name("." * node.level + (node.module or ""), package)
            yield from (f"{module}.{alias.name}" for alias in node.names)


def importers(library):
    found = (path for path in source_files() if any(name.split(".")[0] == library for name in imports(path)))
    return {path.relative_to(ROOT).as_posix() for path in found}


@pytest.mark.parametrize("stage", STAGES + DOORS)
def test_a_stage_imports_only_earlier_ones(stage):
    files = source_files(stage, f"overhaul/{stage}")
    used = {name.split(".")[1] for path in files for name in imports(path) if name.startswith("overhaul.")}
    later = DOORS + (STAGES[STAGES.index(stage) :] if stage in STAGES else [])
    assert used
    assert used.intersection(later) <= {stage}


def test_each_library_stays_in_its_place():
    assert {library: importers(library) for library in LIBRARIES} == LIBRARIES
    assert {name.split("/")[0] for name in importers("xlwings")} == {"addin"}
    assert not any(name.startswith("xlwings.pro") for path in source_files() for name in imports(path))


def test_the_process_that_makes_the_roll_up_loads_neither_reader_nor_solver():
    code = "import sys, overhaul.converter.batch.outputs, overhaul.report.roll_up; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert "overhaul.report.roll_up.page" in loaded
    assert [name for name in loaded if name.startswith(("pulp", "overhaul.solving", "overhaul.reading.meaning"))] == []


def private(name):
    return name.startswith("_") and not name.endswith("__") and name not in PUBLIC_IN_PYTHON


def test_no_private_name_is_used_from_outside_its_module():
    found = []
    for path in source_files():
        nodes = list(ast.walk(ast.parse(path.read_text("utf-8"))))
        own = {node.name for node in nodes if isinstance(node, ast.FunctionDef | ast.ClassDef)}
        own |= {node.attr for node in nodes if isinstance(node, ast.Attribute) and isinstance(node.ctx, ast.Store)}
        own |= {node.id for node in nodes if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store)}
        used = {node.attr for node in nodes if isinstance(node, ast.Attribute)} - own
        used |= {name.rpartition(".")[2] for name in imports(path) if name.startswith("overhaul.")}
        found += [(path.relative_to(ROOT).as_posix(), name) for name in sorted(used) if private(name)]
    assert found == []


def test_no_modules_import_each_other_in_a_circle():
    def name_of(path):
        parts = path.relative_to(ROOT).with_suffix("").parts
        return ".".join(["overhaul", *parts]).replace("overhaul.overhaul", "overhaul")

    modules = {name_of(path): path for path in source_files() if path.stem != "__init__"}
    needs = {
        name: {one for used in imports(path) for one in (used, used.rpartition(".")[0]) if one in modules}
        for name, path in modules.items()
    }
    assert sum(map(len, needs.values())) > len(modules)
    assert set(TopologicalSorter(needs).static_order()) == set(modules)


def test_the_checker_shares_no_code_with_the_solvers():
    assert [name for name in imports(ROOT / "overhaul/solving/checker.py") if ".solving." in name] == []


RELEASED = {
    overhaul: {
        "Engine": "serial hours_since_overhaul hours_remaining cycles_remaining cycles_per_month due_month "
        "hours_per_month aircraft send_month",
        "Month": "year month",
        "Move": "send due count hours_per_month serial",
        "Plan": "status solver moves lost_hours bound shortages",
        "Problem": "first_month spares turnaround hours_per_month due engines purchases returns reserve last_month "
        "overhaul_interval send_limit send_limit_by_month shop_capacity max_months_early cost_per_lost_hour "
        "spare_price currency purchase_lead_time unscheduled_removals_per_year staff_sends staff_purchases module",
        "solve": "problem solver time_limit",
    },
    overhaul.converter: {
        "Result": "source status workbook html data",
        "convert": "paths out jobs language solver settings time_limit force marking templates",
    },
}


@pytest.mark.parametrize("module", RELEASED)
def test_the_public_surface_only_grows(module):
    assert set(module.__all__) >= RELEASED[module].keys()
    assert {"InputError", "SolverError"} <= set(overhaul.__all__)
    for name, released in RELEASED[module].items():
        now, before = inspect.signature(getattr(module, name)).parameters, released.split()
        in_order = [key for key, one in now.items() if one.kind is one.POSITIONAL_OR_KEYWORD]
        assert set(before) <= now.keys()
        assert in_order[: len(before)] == before[: len(in_order)]
        assert [key for key, one in now.items() if key not in before and one.default is one.empty] == []

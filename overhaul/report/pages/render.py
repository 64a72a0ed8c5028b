"""Filling the Jinja2 templates, or a site's own."""

from __future__ import annotations

import re
from contextlib import suppress
from functools import cache, partial
from pathlib import Path
from typing import NamedTuple

import jinja2
from jinja2.bccache import Bucket
from markupsafe import escape

from ... import __version__
from ...data.findings import InputError, refusal
from ...templates import FOLDER
from ...wording import Voice
from .column_looks import column_looks

MOST_BYTES = 88_000
"""Gmail clips a message at about 102 KB."""


class Site(NamedTuple):
    """What a site may change about every page."""

    templates: str | None = None
    marking: str = ""


def render(template: str, voice: Voice, site: Site, **context: object) -> str:
    shared = {"language": voice.language, "say": voice.say, "show": voice.show, "marking": site.marking}
    shared["column_looks"] = partial(column_looks, voice=voice)
    try:
        page = environment(site.templates).get_template(template).render(shared | context)
    except Exception as fault:  # a template can raise anything
        if not site.templates:
            raise
        raise _bad_template(template, fault) from None
    return _with_notice(page, voice.show(context.get("what_if")))


def _with_notice(page: str, notice: str) -> str:
    """A site's template may know nothing of what-ifs, and must not hide one."""
    text = str(escape(notice))
    if text in page:
        return page
    body = re.search(r"<body[^>]*>", page, re.IGNORECASE)
    at = body.end() if body else 0
    return f"{page[:at]}<p><b>{text}</b></p>{page[at:]}"


def check_templates(folder: str) -> None:
    """Raises `InputError` if a site's templates cannot even be loaded."""
    if not Path(folder).is_dir():
        raise refusal("call.no_folder", name=folder)
    for path in Path(folder).glob("*.j2"):
        try:
            environment(folder).get_template(path.name)
        except (jinja2.TemplateError, UnicodeError, OSError) as fault:
            raise _bad_template(path.name, fault) from None


def _bad_template(template: str, fault: Exception) -> InputError:
    where = f"{getattr(fault, 'name', None) or template}:{getattr(fault, 'lineno', '')}".rstrip(":")
    return refusal("page.bad_template", template=where, detail=str(fault))


class _CompiledTemplates(jinja2.FileSystemBytecodeCache):
    """Compiling the templates takes longer than planning a small workbook. A cache that fails is done without."""

    def load_bytecode(self, bucket: Bucket) -> None:
        with suppress(Exception):
            super().load_bytecode(bucket)

    def dump_bytecode(self, bucket: Bucket) -> None:
        with suppress(OSError):
            super().dump_bytecode(bucket)


def _compiled_templates() -> jinja2.BytecodeCache | None:
    try:  # Jinja2 keeps them in a temporary folder that only this user can write to
        return _CompiledTemplates(pattern=f"overhaul-{__version__}-{jinja2.__version__}-%s.cache")
    except (OSError, RuntimeError):
        return None


@cache
def environment(site_templates: str | None) -> jinja2.Environment:
    ours = jinja2.FileSystemLoader(FOLDER)
    loaders = [jinja2.FileSystemLoader(site_templates, "utf-8-sig")] if site_templates else []
    return jinja2.Environment(
        loader=jinja2.ChoiceLoader([*loaders, ours, jinja2.PrefixLoader({"default": ours})]),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
        bytecode_cache=_compiled_templates(),
    )

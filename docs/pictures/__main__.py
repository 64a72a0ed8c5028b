"""Draws the manual's pictures: python -m docs.pictures

It needs Chromium, LibreOffice and pdftoppm on the PATH, and the extra `pictures`.
"""

import json
import shutil
import subprocess
import tempfile
from pathlib import Path

from PIL import Image, ImageChops, ImageOps
from playwright.sync_api import sync_playwright

from overhaul.xlsx.graft import new_workbook

from .subjects import FOLDER, checksums, pages, sheets


def draw_pages() -> None:
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        page = browser.new_page(viewport={"width": 800, "height": 400})
        for name, html in pages().items():
            page.set_content(html)
            page.screenshot(path=FOLDER / f"{name}.png", full_page=True)


def draw_sheets(scratch: Path) -> None:
    for name, sheet in sheets().items():
        (book := scratch / f"{name}.xlsx").write_bytes(new_workbook([sheet]))
        profile = f"-env:UserInstallation={(scratch / 'profile').as_uri()}"
        subprocess.run(["soffice", profile, "--headless", "--convert-to", "pdf", "--outdir", scratch, book], check=True)
        subprocess.run(
            ["pdftoppm", "-r", "110", "-png", "-singlefile", book.with_suffix(".pdf"), scratch / name], check=True
        )
        image = Image.open(scratch / f"{name}.png").convert("RGB")
        image = image.crop((0, 0, image.width, int(image.height * 0.92)))  # without the footer
        drawn = image.crop(ImageChops.invert(image).getbbox())
        ImageOps.expand(drawn, 12, "white").quantize(128).save(FOLDER / f"{name}.png", optimize=True)


if __name__ == "__main__":
    draw_pages()
    with tempfile.TemporaryDirectory() as folder:
        draw_sheets(Path(folder))
    (FOLDER / "drawn.json").write_text(json.dumps(checksums(), indent=1) + "\n", "utf-8")

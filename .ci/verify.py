"""Holds that an installed `conformance check` left a whole result and whole reports in the given folder."""

import json
import sys
from pathlib import Path

import jsonschema
import pypdf

folder = Path(sys.argv[1])
result = json.loads((folder / "result.json").read_text())
[schema] = folder.glob("venv/lib/*/site-packages/conformance/report/result.schema.json")
jsonschema.validate(result, json.loads(schema.read_text()))
assert len(result["datasheets"]) > 1, "no datasheets were checked"

pages = {"index.html": "summary.pdf"}
for sheet in result["datasheets"]:
    assert sheet["verdict"] != "error", sheet["message"]
    assert any(each["status"] == "pass" for each in sheet["findings"]), f"{sheet['file']} passed no rule"
    name = Path(sheet["file"]).stem
    pages[f"{name}.html"] = f"{name}.pdf"
for html, pdf in pages.items():
    assert "</html>" in (folder / "reports" / html).read_text(encoding="utf-8"), f"{html} is cut short"
    assert pypdf.PdfReader(folder / "reports" / pdf).pages[0].extract_text().strip(), f"{pdf} starts blank"
print(f"{len(result['datasheets'])} datasheets were checked, and {2 * len(pages)} reports written")

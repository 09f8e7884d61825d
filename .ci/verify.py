"""Holds that an installed `conformance check` left a whole result and whole reports in the given folder,
and that its review page is served with all that the page loads.
"""

import json
import re
import subprocess
import sys
import urllib.request
from pathlib import Path
from urllib.parse import urljoin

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

pdf = next(sheet["file"] for sheet in result["datasheets"] if sheet["file"].endswith(".pdf"))
review = [folder / "venv/bin/conformance", "review", pdf, "--no-browser"]
with subprocess.Popen(review, cwd=folder, stdout=subprocess.PIPE, text=True) as server:
    try:
        fetch = urllib.request.build_opener(urllib.request.ProxyHandler({})).open
        address = server.stdout.readline().strip()
        page = fetch(address, timeout=60).read().decode()
        assert 'id="verdict"' in page, "the review page shows no verdict"
        loaded = re.findall(r'<(?:link|script|img) [^>]*(?:href|src)="([^"]+)"', page)[:3]
        kinds = [fetch(urljoin(address, each), timeout=60).headers.get_content_maintype() for each in loaded]
        assert kinds == ["text", "text", "image"], f"its style, script and first page are {kinds}"
    finally:
        server.terminate()
print("the review page is served")

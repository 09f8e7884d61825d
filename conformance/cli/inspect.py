"""The commands that look at one thing: a sheet, a rule, a dump, or two revisions."""

import os
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from conformance.cli import console
from conformance.cli import parameters as p
from conformance.cli.parameters import TextOrJson, argument, option
from conformance.errors import ConformanceError


def extract(
    file: p.Sheet,
    key: Annotated[str | None, argument("[KEY]", "With --explain: a fact, or a family of facts.")] = None,
    format: p.Format = TextOrJson.text,
    output: p.Output = None,
    explain: Annotated[
        bool, typer.Option("--explain", help="Show what each row was taken for, or which competed for KEY.")
    ] = False,
    overlay: Annotated[
        str | None, option("--overlay", "FILE.pdf", "Save the pages there, with what was read drawn on them.")
    ] = None,
    tables: Annotated[
        str | None, option("--tables", "DIR", "Save every table of the sheet there, as CSV.")
    ] = None,
    write_corrections: Annotated[
        bool,
        typer.Option("--write-corrections", help="Write NAME.corrections.yaml beside the sheet, to fill in."),
    ] = False,
    vocabulary: p.Vocabulary = None,
    ocr: p.Ocr = None,
    settings: p.Settings = None,
    no_settings: p.NoSettings = False,
) -> None:
    """Show what was read from a datasheet, and from where."""
    from conformance.extract import corrections_path
    from conformance.extract.skeleton import skeleton
    from conformance.pipeline.single import extract_sheet, save_overlay, save_tables
    from conformance.report.export.json_sheet import extraction_json
    from conformance.report.folder import left_alone
    from conformance.report.terminal.explanation import explanation_lines, keys_named, rows_about
    from conformance.report.terminal.extraction import extraction_lines

    options = p.options_from(settings, no_settings, vocabulary=vocabulary, ocr=ocr)
    if key is not None and not explain:
        raise ConformanceError(f"extract reads one file; {key!r} is one argument too many")
    if key is not None and os.path.lexists(key) and not os.path.lexists(file):  # --explain KEY FILE
        file, key = key, file
    to = p.output_file(output, options, file)
    keys = [] if key is None else keys_named(key)
    with console.progress_bar() as progress:
        extracted = extract_sheet(Path(file), options, progress, tables is not None, overlay is not None)
    sheet = extracted.sheet
    if format is TextOrJson.json:
        console.write([extraction_json(sheet, rows_about(sheet, keys) if explain else None)], to)
    else:
        console.write_lines(explanation_lines(sheet, keys) if explain else extraction_lines(sheet), to)
    if overlay is not None and extracted.overlay:
        if (saved := save_overlay(extracted, Path(overlay))) == Path(overlay):
            console.tell("note", f"wrote {overlay}")
        else:
            console.tell("warning", left_alone(Path(overlay), saved))
    if tables is not None:
        console.tell_of_reports(save_tables(extracted, Path(tables)), ())
        console.tell("note", f"wrote {len(extracted.tables)} tables to {tables}")
    if write_corrections:
        p.write_new(corrections_path(Path(file)), skeleton(sheet))
        console.tell(
            "note", f"wrote {corrections_path(Path(file))}; what you fill in applies from the next run"
        )


def rules(
    rule: Annotated[str | None, argument("[ID]", "A rule to explain, or a family to list.")] = None,
    rules: p.Rules = None,
    settings: p.Settings = None,
    no_settings: p.NoSettings = False,
) -> None:
    """List the rules, or explain one."""
    from conformance.rulebook.book import load_rulebook
    from conformance.rulebook.reference import explain_rule, list_rules

    options = p.options_from(settings, no_settings, rules=rules)
    book = load_rulebook(options.rules)
    if rule in {each.family for each in book.rules}:
        book, rule = load_rulebook(options.rules, select=[str(rule)]), None
    console.write_text(list_rules(book) if rule is None else explain_rule(book, rule))


def edid(
    file: Annotated[
        str, argument("FILE", "A dump: raw bytes, hex, or the output of a tool that shows EDIDs.")
    ],
    format: p.Format = TextOrJson.text,
    output: p.Output = None,
    rules: p.Rules = None,
    select: p.Select = None,
    ignore: p.Ignore = None,
    settings: p.Settings = None,
    no_settings: p.NoSettings = False,
) -> None:
    """Decode an EDID dump, and apply the rules that need no datasheet."""
    from conformance.edid import read_dumps
    from conformance.report.terminal.dump_listing import edid_json, edid_text, edid_verdict
    from conformance.rulebook.book import load_rulebook

    options = p.options_from(settings, no_settings, rules=rules, select=select, ignore=ignore)
    book = load_rulebook(options.rules, select=options.select, ignore=options.ignore)
    to = p.output_file(output, options, file)
    checked = [(dump, book.check_dump(dump)) for dump in read_dumps(Path(file))]
    if format is TextOrJson.json:
        console.write([edid_json(checked)], to)
    else:
        console.write_text(edid_text(checked), to)
    raise typer.Exit(0 if edid_verdict(checked) == "pass" else 1)


def template(
    file: p.Sheet,
    output: p.Output = None,
    layout: p.Layout = None,
    vocabulary: p.Vocabulary = None,
    ocr: p.Ocr = None,
    settings: p.Settings = None,
    no_settings: p.NoSettings = False,
) -> None:
    """Print a blank measurement CSV for a panel."""
    from conformance import measure
    from conformance.pipeline.single import extract_sheet
    from conformance.report.export.spreadsheet import ENCODING
    from conformance.report.terminal.spans import visible

    options = p.options_from(settings, no_settings, layout=layout, vocabulary=vocabulary, ocr=ocr)
    to = p.output_file(output, options, file)
    with console.progress_bar() as progress:
        sheet = extract_sheet(Path(file), options, progress).sheet
    text = "\n".join(map(visible, measure.template(sheet, options.judging()).split("\n")))
    console.write(text.encode("ascii" if text.isascii() else ENCODING), to)


class TimingFormat(StrEnum):
    dts = "dts"
    drm = "drm"
    modeline = "modeline"
    esp_idf = "esp-idf"
    json = "json"


def timing(
    file: p.Sheet,
    format: Annotated[TimingFormat, typer.Option("--format", help="The driver's form.")] = TimingFormat.dts,
    output: p.Output = None,
    vocabulary: p.Vocabulary = None,
    ocr: p.Ocr = None,
    settings: p.Settings = None,
    no_settings: p.NoSettings = False,
) -> None:
    """Print a sheet's typical mode for a driver. The exit code is 1 if it has none that can be trusted."""
    from conformance.pipeline.single import extract_sheet
    from conformance.report.export.driver_timing import driver_timing
    from conformance.rule_inputs.meaning.typical_mode import NoTypicalModeError
    from conformance.rulebook.typical_timing import typical_timing

    options = p.options_from(settings, no_settings, vocabulary=vocabulary, ocr=ocr)
    to = p.output_file(output, options, file)
    with console.progress_bar() as progress:
        sheet = extract_sheet(Path(file), options, progress).sheet
    try:
        console.write([driver_timing(typical_timing(sheet), format)], to)
    except NoTypicalModeError as error:
        console.tell("error", f"{file}: no typical mode is given: {error}")
        raise typer.Exit(1) from None

"""Workbooks for the readers' tests: written by openpyxl, or part by part as other programs do."""
import zipfile

import openpyxl

MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"


def write_sheets(path, sheets, row=1, column=1):
    """Each sheet is a list of rows. Returns the workbook, to be changed and saved again."""
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for down, cells in enumerate(rows):
            for across, cell in enumerate(cells):
                if cell != "":
                    sheet.cell(row + down, column + across, cell)
    book.save(path)
    return book


def links(*pairs):
    return ("<Relationships>" + "".join(
        f'<Relationship Id="rId{number}" Type="{LINKS}/{kind}" Target="{target}"/>'
        for number, (kind, target) in enumerate(pairs, 1)) + "</Relationships>")


def worksheet(rows, after=""):
    return f'<worksheet xmlns="{MAIN}"><sheetData>{rows}</sheetData>{after}</worksheet>'


def write_parts(path, sheet, strings="", settings="", method=zipfile.ZIP_DEFLATED):
    """A workbook of one sheet, Data, whose XML is given."""
    with zipfile.ZipFile(path, "w", method, compresslevel=1) as archive:
        archive.writestr("_rels/.rels", links(("officeDocument", "xl/workbook.xml")))
        archive.writestr("xl/workbook.xml", (
            f'<workbook xmlns="{MAIN}" xmlns:r="{LINKS}"><sheets>'
            f'<sheet name="Data" sheetId="1" r:id="rId1"/></sheets>{settings}</workbook>'))
        archive.writestr("xl/_rels/workbook.xml.rels", links(
            ("worksheet", "/xl/worksheets/any.xml"), ("sharedStrings", "sharedStrings.xml")))
        archive.writestr("xl/sharedStrings.xml", f"<sst>{strings}</sst>")
        archive.writestr("xl/worksheets/any.xml", sheet)

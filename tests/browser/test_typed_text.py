"""Boxes show how they read their text, and the data explorer opens a spreadsheet's files."""

import pytest
from playwright.sync_api import expect

from pages import shows

TABLE = "Größe;Maß\r\n1;15,5\r\n2;17\r\n3;\u22122,25\r\n"


def test_another_reading_is_one_tap_away(phone):
    phone.open("book/reference/calculator")
    explorer = phone.explorer("calculator")
    explorer.get_by_label("Expression", exact=True).fill("s[2](s[2])")
    shows(explorer, "3 terms, of degree 4")
    explorer.get_by_role("button", name="Use s[2][s[2]]").click()
    shows(explorer, "2 terms, of degree 4")
    expect(explorer.get_by_label("Expression", exact=True)).to_have_value("s[2][s[2]]")
    expect(explorer.locator(".symlib-reading")).to_have_count(1)
    assert "\\(" not in explorer.locator(".symlib-reading").inner_text()


def test_a_file_is_read_in_the_browser_in_any_encoding(reader):
    page = reader.open("book/dwyer/06-sampling")
    explorer = reader.explorer("pasted_data")
    sent = []
    page.on("request", lambda request: sent.append(request.post_data or request.url))

    def choose(content):
        explorer.get_by_label("Data", exact=True).fill("7")
        shows(explorer, "Read 1 value")
        file = {"name": "data.csv", "mimeType": "text/csv", "buffer": content}
        explorer.get_by_label("Or open a CSV or TSV file").set_input_files(file)

    for encoding in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"):
        choose((TABLE.replace("\u2212", "-") if encoding == "cp1252" else TABLE).encode(encoding))
        shows(explorer, "Read 3 values: 15.5; 17; −2.25. The heading is Maß")
    explorer.get_by_role("button", name="Größe").click()
    shows(explorer, "Read 3 values: 1; 2; 3")
    explorer.get_by_label("Column of a table").fill("")
    choose(b"PK\x03\x04")
    expect(explorer.get_by_role("alert").first).to_contain_text("Save it as CSV")
    assert not any("15,5" in text or "15%2C5" in text for text in sent)


@pytest.mark.parametrize("text", [r"\begin{pmatrix}1&2\\3&4\end{pmatrix}", "Matrix([[1, 2], [3, 4]])"])
def test_the_grid_shows_what_python_read(reader, text):
    reader.open("book/littlewood-richardson/12-immanants")
    explorer = reader.explorer("all_immanants")
    explorer.get_by_label("Matrix A").fill(text)
    shows(explorer, "2 (per) 10")
    expect(explorer.get_by_label("Row 2, column 1", exact=True)).to_have_value("3")
    expect(explorer.get_by_label("Size")).to_have_value("2")

"""Pictures put things where their values say, and tell a screen reader what they are."""

import json
import re
from xml.etree import ElementTree

from symlib import character_table, kostka_table
from symlib.drawing import diagram, hasse_diagram, labelled_table, word_diagram
from symlib.drawing.distributions import dot_plot


def drawn(figure):
    return ElementTree.fromstring(figure.html)


def test_boxes_run_across_in_rows():
    paths = drawn(diagram([3, 1], size=10)).iter("path")
    corners = {re.match(r"M(\d+) (\d+)", path.get("d")).groups() for path in paths}
    assert corners == {("0", "0"), ("10", "0"), ("20", "0"), ("0", "10")}


def test_a_picture_with_buttons_is_a_group_and_not_an_image():
    assert drawn(diagram([2])).get("role") == "img"
    assert drawn(diagram([2], action=lambda box: {"box": str(box)})).get("role") == "group"


def test_only_the_uncoloured_nodes_of_a_hasse_diagram_are_dashed():
    picture = drawn(hasse_diagram([3, 2, 1], lambda a, b: a >= b, colours={3: 1, 1: 2}))
    dashed = [node.get("stroke-dasharray") is not None for node in picture.iter("rect")]
    assert dict(zip((x.text for x in picture.iter("text")), dashed)) == {"3": False, "2": True, "1": False}


def test_the_path_of_a_word_climbs_at_2_and_falls_at_1():
    start, *others = (float(dot.get("cy")) for dot in drawn(word_diagram([2, 2, 1, 1, 1])).iter("circle"))
    rise = start - others[0]  # y runs down the page
    assert rise > 0 and [(start - y) / rise for y in others] == [1, 2, 1, 0, -1]


def test_a_dot_plot_labels_its_ends_or_its_only_value():
    assert [label.text for label in drawn(dot_plot([1, 2, 7])).iter("text")] == ["1", "7"]
    assert [label.text for label in drawn(dot_plot([4, 4])).iter("text")] == ["4"]


def test_a_zero_is_a_dot_except_among_characters():
    def second_row(table):
        return [entry.text for entry in drawn(labelled_table(table)).find(".//tbody")[1].iter("td")]

    assert sorted(second_row(character_table(3))) == ["0", "2", "−1"]
    assert second_row(kostka_table(3)) == ["·", "1", "2"]


def test_the_button_of_an_entry_acts_on_its_own_row_and_column():
    table = kostka_table(3)
    grid = drawn(labelled_table(table, action=lambda a, b: {"row": str(a), "column": str(b)}))
    assert [json.loads(button.get("data-set")) for button in grid.iter("button")] == [
        {"row": str(a), "column": str(b)} for a in table.rows for b in table.columns
    ]

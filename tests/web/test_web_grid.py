"""A schedule moves and takes pasted rows as a spreadsheet does."""

import json

import pytest
from playwright.sync_api import expect

from browsing import field

WALLS = [{"id": "front", "height": "9 ft"}, {"id": "back", "height": "9 ft"}]
OPENINGS = [
    {"id": "D1", "wall": "front", "kind": "door", "size": "3068"},
    {"id": "W1", "wall": "back", "kind": "window", "size": "3040", "count": 4, "sliding_joint": True},
]
HOUSE = {"length": "32 ft", "width": "24 ft", "stories": ["9 ft"]}


@pytest.fixture
def url(server):
    return server.url


@pytest.fixture
def page(open_page, url):
    page = open_page(url, permissions=["clipboard-read", "clipboard-write"])
    expect(field(page, "house.length")).to_be_visible(timeout=30_000)
    show(page, "openings", {"walls": WALLS, "openings": OPENINGS})
    return page


def show(page, tab, building):
    page.evaluate(
        f"""async () => {{
          const {{changed, draft, replace}} = await import("./draft.js");
          replace({json.dumps(building)});
          draft.tab = "{tab}";
          changed(true);
        }}"""
    )


def building(page):
    return page.evaluate("async () => (await import('./draft.js')).draft.building")


def after(page, *keys):
    """Press keys, and return the field that then has the focus."""
    for key in keys:
        page.keyboard.press(key)
    return page.evaluate("document.activeElement.closest('[data-path]').dataset.path")


def copy(page, text):
    page.evaluate("text => navigator.clipboard.writeText(text)", text)


def paste(page, path, text):
    """Paste into a field, and return what the page says of it."""
    copy(page, text)
    field(page, path).focus()
    page.keyboard.press("Control+V")
    return said(page)


def said(page):
    expect(page.locator("#notice")).to_contain_text("asted", timeout=30_000)
    return page.locator("#notice").inner_text()


def test_enter_and_the_arrows_move_between_cells_and_change_nothing(page):
    field(page, "openings[0].id").select_text()
    field(page, "openings[0].id").focus()
    assert after(page, "ArrowRight") == "openings[0].wall"
    assert after(page, "ArrowDown") == "openings[1].wall"
    assert after(page, "ArrowDown", "ArrowRight", "ArrowRight") == "openings[1].size"
    assert after(page, "Shift+Enter", "Shift+Enter", "ArrowUp") == "openings[0].size"
    assert after(page, "Enter", "ArrowLeft") == "openings[1].kind"
    assert building(page) == {"walls": WALLS, "openings": OPENINGS}
    page.keyboard.type("transom")
    assert building(page)["openings"][1]["kind"] == "transom"


def test_the_caret_moves_within_a_cell_until_it_reaches_the_end(page):
    field(page, "openings[0].id").focus()
    assert after(page, "Enter", "F2", "ArrowLeft", "a", "ArrowRight") == "openings[1].id"
    assert after(page, "Shift+ArrowLeft", "ArrowRight") == "openings[1].id"
    assert after(page, "ArrowRight") == "openings[1].wall"
    assert building(page)["openings"][1]["id"] == "Wa1"


def test_a_drop_down_still_takes_letters_and_opens(page):
    field(page, "openings[0].wall").focus()
    assert after(page, "b") == "openings[0].wall"
    assert building(page)["openings"][0]["wall"] == "back"
    assert after(page, "Alt+ArrowDown", "ArrowUp", "Enter") == "openings[0].wall"
    expect(field(page, "openings[0].wall")).to_have_value("front")


def test_enter_on_the_last_row_adds_one_but_not_a_run_of_blank_ones(page):
    field(page, "openings[1].size").focus()
    assert after(page, "Enter") == after(page, "Enter") == "openings[2].id"
    assert len(building(page)["openings"]) == 3


def test_the_keys_pass_over_an_open_row_of_details(page):
    page.get_by_role("button", name="Details").first.click()
    field(page, "openings[0].size").focus()
    assert after(page, "ArrowDown") == "openings[1].size"


def test_a_block_fills_from_the_focused_cell_adds_rows_and_is_one_step_to_undo(page):
    told = paste(page, "openings[1].size", "3'-0\" x 5'-0\"\t\r\n2630\t3\r\n")
    assert building(page)["openings"] == [
        OPENINGS[0],
        {"id": "W1", "wall": "back", "kind": "window", "size": "3'-0\" x 5'-0\"", "sliding_joint": True},
        {"id": "opening-1", "size": "2630", "count": "3"},
    ]
    assert "Added opening-1. Wrote over W1." in told
    assert after(page) == "openings[1].size"
    page.keyboard.press("Control+z")
    assert building(page)["openings"] == OPENINGS
    page.keyboard.press("Control+y")
    assert len(building(page)["openings"]) == 3


def test_rows_with_headings_go_to_the_elements_of_their_names_and_replace_no_other(page):
    text = "Qty\tMark\tMaker\tSliding joint\tSettling gap (in)\n2\tW2\tAny\tTRUE\t1 1/2\n5\tW1\tAny\tno\t\n"
    told = paste(page, "openings[0].wall", text)
    assert building(page)["openings"] == [
        OPENINGS[0],
        OPENINGS[1] | {"count": "5", "sliding_joint": False},
        {"id": "W2", "count": "2", "sliding_joint": True, "settling_space": "1 1/2 in"},
    ]
    assert "no column for 'Maker'" in told


def test_a_workbooks_typical_row_sets_the_typical_facts(page):
    paste(page, "openings[0].id", "ID\tSliding joint\n** Typical unless noted\tyes\nD1\tno\n")
    assert building(page)["typical"] == {"openings": {"sliding_joint": True}}
    assert building(page)["openings"] == [OPENINGS[0] | {"sliding_joint": False}, OPENINGS[1]]


def test_what_refers_to_an_element_follows_a_pasted_name(page):
    show(page, "walls", {"walls": WALLS, "openings": OPENINGS})
    assert "front to south" in paste(page, "walls[0].id", "south\nnorth\n")
    assert [each["wall"] for each in building(page)["openings"]] == ["south", "north"]


def test_a_column_runs_down_the_rows_as_they_are_shown_made_ones_included(page):
    show(page, "walls", {"house": HOUSE, "walls": [{"id": "porch"}, {"id": "front"}]})
    expect(page.locator("tr.given")).to_have_count(3, timeout=30_000)
    paste(page, "walls[1].length", "1 ft\n2 ft\n3 ft\n4 ft\n5 ft\n")
    shown = page.locator("table.schedule tbody tr").evaluate_all(
        "rows => rows.map(row => [0, 3].map(at => row.cells[at].querySelector('input').value))"
    )
    assert (shown[0], shown[-1]) == (["front", "1 ft"], ["porch", "5 ft"])
    assert [length for _, length in shown] == ["1 ft", "2 ft", "3 ft", "4 ft", "5 ft"]


def test_one_cell_is_pasted_as_text_and_a_drop_down_takes_one_too(page):
    copy(page, "2868\r\n")
    field(page, "openings[0].size").fill("")
    page.keyboard.press("Control+V")
    paste(page, "openings[0].wall", "back\r\n")
    assert building(page)["openings"][0] == OPENINGS[0] | {"size": "2868", "wall": "back"}


@pytest.mark.parametrize(
    ("path", "text", "cause"),
    [
        ("openings[0].count", "2\t2 in\tvinyl\n", "'vinyl' would fall beyond the last column"),
        ("openings[0].id", "D2\tfront\nback\tfront\n", "Another schedule already uses the name back"),
    ],
)
def test_a_paste_that_does_not_fit_changes_nothing_and_says_why(page, path, text, cause):
    told = paste(page, path, text)
    assert "Nothing was pasted" in told
    assert cause in told
    assert building(page)["openings"] == OPENINGS
    page.errors[:] = [each for each in page.errors if "422" not in str(each)]


@pytest.mark.parametrize("may_read", [True, False])
def test_the_button_fills_an_empty_schedule_with_or_without_leave_to_read_the_clipboard(page, may_read):
    show(page, "openings", {"walls": WALLS, "openings": "none"})
    copy(page, "D1\tfront\tdoor\t3068\r\n")
    if not may_read:
        page.evaluate("() => { navigator.clipboard.readText = () => Promise.reject(new Error()); }")
    page.get_by_role("button", name="Paste rows").click()
    if not may_read:
        expect(page.locator("#notice")).to_contain_text("Ctrl+V")
        page.keyboard.press("Control+V")
    assert "Added D1" in said(page)
    assert building(page)["openings"] == OPENINGS[:1]

"""The browser keeps several projects, and loses none of them."""

import json

import pytest
from playwright.sync_api import expect

from browsing import field
from helpers import TESTS

RELEASED_KEY = "timberlint-draft-1"
RELEASED = (TESTS / "frozen" / "browser-draft.json").read_text(encoding="utf-8")
FILL = """() => {
  for (let size = 2 ** 22, number = 0; size >= 1; number += 1) {
    try { localStorage.setItem(`x${number}`, "x".repeat(size)); } catch { size /= 2; }
  }
}"""


@pytest.fixture
def url(server):
    return server.url


@pytest.fixture
def page(open_page, url):
    return ready(open_page(url))


def ready(page):
    expect(page.locator(".projects > summary")).to_be_visible(timeout=30_000)
    return page


def reloaded(page):
    page.reload()
    return ready(page)


def another_tab(page):
    tab = page.context.new_page()
    tab.goto(page.url)
    return ready(tab)


def run(page, code):
    """Run statements with the exports of draft.js as ``it``."""
    return page.evaluate(f"async () => {{ const it = await import('./draft.js'); {code} }}")


def draft(page):
    return run(page, "return it.draft")


def stored(page):
    return page.evaluate("({...localStorage})")


def store(page, key, text):
    page.evaluate("([key, text]) => localStorage.setItem(key, text)", [key, text])


def menu(page):
    if not page.locator(".projects-panel").is_visible():
        page.locator(".projects > summary").click()
    return page.locator(".projects-panel")


def choose(page, name):
    menu(page).get_by_role("button", name=name, exact=True).click()


def switch(page, name):
    menu(page).locator("button.project", has=page.get_by_text(name, exact=True)).click()


def names(page):
    return menu(page).locator("button.project b").all_inner_texts()


def start(page, name, length="30 ft"):
    choose(page, "New project")
    field(page, "project.name").fill(name)
    field(page, "house.length").fill(length)


def open_cabin(page):
    page.locator("#views [data-view=open]").click()
    page.locator("[data-example=small-cabin]").click()
    expect(field(page, "house.length")).to_have_value("32 ft")


def test_each_project_keeps_its_building_files_history_and_review(page):
    assert names(page) == []
    start(page, "Lodge", "40 ft")
    run(page, "it.draft.review = {addressee: 'The designer'}; it.save()")
    open_cabin(page)
    assert names(page) == ["Small cabin", "Lodge"]
    assert (draft(page)["review"], draft(page)["past"]) == (None, [])
    switch(reloaded(page), "Lodge")
    assert (draft(page)["review"], draft(page)["includes"]) == ({"addressee": "The designer"}, {})
    page.click("#undo")
    assert draft(page)["building"] == {"project": {"name": "Lodge"}}
    switch(page, "Small cabin")
    assert list(draft(page)["includes"]) == ["milled-d8.yaml"]
    expect(page.locator("#redo")).to_be_disabled()


def test_a_resubmittal_keeps_the_review_and_can_be_undone(page):
    start(page, "Lodge")
    run(page, "it.draft.review = {submittal: 1}; it.resubmit({project: {name: 'Lodge, revised'}})")
    assert (names(reloaded(page)), draft(page)["review"]) == (["Lodge, revised"], {"submittal": 1})
    page.click("#undo")
    assert draft(page)["building"] == {"project": {"name": "Lodge"}, "house": {"length": "30 ft"}}


def test_a_copy_has_the_files_and_goes_its_own_way(page):
    open_cabin(page)
    contents = list(draft(page)["contents"].values())
    choose(page, "Duplicate Small cabin")
    field(page, "house.length").fill("36 ft")
    assert list(draft(page)["contents"].values()) == contents
    choose(page, "Duplicate Small cabin")
    assert names(page) == ["Small cabin (copy 2)", "Small cabin (copy)", "Small cabin"]
    expect(field(page, "house.length")).to_have_value("32 ft")


def test_a_deleted_project_can_be_restored_until_it_is_erased(page):
    start(page, "Barn", "20 ft")
    start(page, "Lodge", "40 ft")
    choose(page, "Delete Lodge")
    expect(field(page, "house.length")).to_have_value("20 ft")
    expect(page.get_by_role("button", name="Restore Lodge")).to_be_focused()
    assert names(reloaded(page)) == ["Barn"]
    choose(page, "Restore Lodge")
    switch(page, "Lodge")
    expect(field(page, "house.length")).to_have_value("40 ft")
    for step in ("Delete", "Erase", "Keep", "Erase"):
        choose(page, f"{step} Lodge")
        assert "Lodge" in str(stored(page))
    choose(page, "Erase for good Lodge")
    assert "Lodge" not in str(stored(page))


def test_the_released_draft_is_carried_over_whole_and_once(page):
    store(page, RELEASED_KEY, RELEASED)
    old, new = json.loads(RELEASED), draft(reloaded(reloaded(page)))
    del old["editing"]
    assert {name: new[name] for name in old} == old
    assert (names(page), RELEASED_KEY in stored(page)) == (["Small cabin"], False)
    page.click("#redo")
    expect(field(page, "house.roof.snow_load")).to_have_value("55 psf")
    for _ in range(3):
        page.click("#undo")
    expect(field(page, "house.length")).to_have_value("32 ft")


def test_the_first_releases_draft_keeps_its_one_step_to_undo(page):
    before, after = ({"walls": [{"id": "north", "height": height}]} for height in ("8 ft", "9 ft"))
    store(page, RELEASED_KEY, json.dumps({"building": after, "previous": before, "tab": "walls"}))
    expect(field(reloaded(page), "walls[0].height")).to_have_value("9 ft")
    page.click("#undo")
    expect(field(page, "walls[0].height")).to_have_value("8 ft")


def test_a_released_draft_with_no_room_to_move_stays_where_it_is(page):
    store(page, RELEASED_KEY, RELEASED)
    page.evaluate(FILL)
    expect(field(reloaded(page), "house.length")).to_have_value("30 ft")
    assert stored(page)[RELEASED_KEY] == RELEASED


def test_two_tabs_keep_to_their_own_projects(page):
    start(page, "Barn", "20 ft")
    other = another_tab(page)
    start(other, "Lodge", "40 ft")
    for tab, width in ((page, "16 ft"), (other, "28 ft"), (page, "18 ft")):
        field(tab, "house.width").fill(width)
    assert draft(reloaded(other))["building"]["house"] == {"length": "40 ft", "width": "28 ft"}
    assert draft(reloaded(page))["building"]["house"] == {"length": "20 ft", "width": "18 ft"}


def test_two_tabs_on_one_project_follow_each_other_and_survive_its_erasure(page):
    open_cabin(page)
    other = another_tab(page)
    field(other, "house.width").fill("28 ft")
    expect(field(page, "house.width")).to_have_value("28 ft")
    for step in ("Delete", "Erase", "Erase for good"):
        choose(other, f"{step} Small cabin")
    expect(menu(page).locator("li")).to_have_count(0)
    page.keyboard.press("Escape")
    field(page, "house.length").fill("34 ft")
    kept = draft(reloaded(page))
    assert (kept["building"]["house"]["width"], list(kept["includes"])) == ("28 ft", ["milled-d8.yaml"])


def test_a_keystroke_writes_neither_the_files_nor_the_history_nor_the_review(page):
    open_cabin(page)
    run(page, "it.draft.review = {addressee: 'The designer'}; it.save()")
    field(page, "project.name").press_sequentially("A")
    spy = """const keep = Storage.prototype.setItem; window.written = [];
      Storage.prototype.setItem = function (key, text) { written.push(key); keep.call(this, key, text); }"""
    run(page, spy)
    page.keyboard.type("B")
    assert [key.split("-")[-1] for key in page.evaluate("written")] == ["building", "about"]


def test_full_storage_is_said_and_the_work_is_saved_once_there_is_room(page):
    start(page, "Barn", "20 ft")
    page.evaluate(FILL)
    open_cabin(page)
    expect(page.get_by_text("Not saved")).to_be_visible()
    expect(page.locator("#storage-trouble")).to_contain_text("storage is full")
    switch(page, "Barn")
    switch(page, "Small cabin")
    page.evaluate("localStorage.removeItem('x0')")
    field(page, "house.length").fill("34 ft")
    expect(page.get_by_text("Not saved")).to_be_hidden()
    kept = draft(reloaded(page))
    assert (kept["building"]["house"]["length"], list(kept["includes"])) == ("34 ft", ["milled-d8.yaml"])
    assert names(page) == ["Small cabin", "Barn"]


def test_old_steps_to_undo_make_room_for_the_work_itself(page):
    open_cabin(page)
    run(page, "for (let n = 0; n < 12; n += 1) { it.set(['project', 'permit'], n); it.changed(true); }")
    page.evaluate(FILL)
    field(page, "project.name").fill("A long name " * 20)
    expect(page.get_by_text("Not saved")).to_be_hidden()
    kept = draft(reloaded(page))
    assert kept["building"]["project"]["name"] == "A long name " * 20
    assert 0 < len(kept["past"]) < 12
    expect(page.locator("#notice")).to_be_hidden()


def test_with_storage_blocked_the_page_says_so_and_still_works(page):
    refuse = "{get() { throw new DOMException('', 'SecurityError'); }}"
    for name in ("localStorage", "sessionStorage"):
        page.add_init_script(f"Object.defineProperty(window, '{name}', {refuse})")
    start(reloaded(page), "Barn", "20 ft")
    expect(page.locator("#storage-trouble")).to_contain_text("keep nothing")
    start(page, "Lodge")
    switch(page, "Barn")
    expect(field(page, "house.length")).to_have_value("20 ft")


@pytest.mark.parametrize("part", ["building", "history", "files", "review", "released"])
def test_what_cannot_be_read_is_put_aside_and_can_be_saved(page, part):
    start(page, "Barn", "20 ft")
    open_cabin(page)
    own = f"timberlint-project-{run(page, 'return it.projectId()')}-{part}"
    store(page, RELEASED_KEY if part == "released" else own, '{"cut off')
    expect(reloaded(page).locator("#notice")).to_contain_text("could not be read")
    expect(field(page, "house.length")).to_have_value("" if part == "building" else "32 ft")
    field(page, "house.length").fill("34 ft")
    with page.expect_download() as event:
        choose(page, "Save the unreadable data")
    assert event.value.path().read_text().endswith('{"cut off')
    assert "Barn" in names(page)
    # Without its log system, the house cannot be checked.
    page.errors[:] = [each for each in page.errors if "422" not in str(each)]

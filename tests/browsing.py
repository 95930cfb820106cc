"""Finds and uses the parts of the web page."""

from playwright.sync_api import expect


def field(page, path):
    box = page.locator(f'#form [data-path="{path}"]')
    return box.locator("input, select").first


def button(page, name):
    return page.get_by_role("button", name=name).first


def tab(page, name):
    """Open a tab of the desk, by the name of its list, or ``house`` or ``building``."""
    page.locator(f'#tabs [data-tab="{name}"]').click()


def view(page, name):
    page.locator("#views").get_by_role("button", name=name).click()


def listed(page, text):
    return page.locator("#findings .finding", has_text=text)


def settled(page):
    """Wait until the results on show are those of the draft."""
    expect(page.locator("#verdict strong")).to_be_visible()
    expect(page.locator("#results")).not_to_have_attribute("aria-busy", "true")


def enter(page, facts):
    for path, value in facts.items():
        control = field(page, path)
        if control.evaluate("control => control.matches('select')"):
            control.select_option(value)
        else:
            control.fill(value)


def open_files(page, files):
    view(page, "Open")
    page.set_input_files("#file", files)
    settled(page)


def open_example(page, name):
    view(page, "Open")
    page.locator(f'[data-example="{name}"]').click()
    settled(page)


def download(page, name):
    page.locator("#downloads summary").click()
    with page.expect_download() as event:
        page.locator("#downloads").get_by_role("button", name=name).click()
    return event.value.path()


def drop(page, name, text):
    page.evaluate(
        """([name, text]) => {
            const dataTransfer = new DataTransfer();
            dataTransfer.items.add(new File([text], name));
            document.dispatchEvent(new DragEvent("drop", {dataTransfer}));
        }""",
        [name, text],
    )

"""Finds and uses the parts of the web page."""


def field(page, path):
    return page.locator(f'[data-path="{path}"]').locator("input, select").first


def button(page, name):
    return page.get_by_role("button", name=name).first


def listed(page, text):
    return page.locator("#findings .finding", has_text=text)


def download(page, name):
    page.get_by_text("Download", exact=True).click()
    with page.expect_download() as event:
        button(page, name).click()
    return event.value.path()

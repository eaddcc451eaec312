"""The page's panel as a user works it: by labels, and key by key."""

from playwright.sync_api import expect

PATIENCE = 60_000


def fields(page, label, nth=0):
    """Return the three fields of a row; the goal's is the first, and the obstacle's the second."""
    row = page.get_by_text(label).nth(nth).locator("xpath=ancestor::div[count(.//input) = 3][1]")
    return [row.locator("input").nth(index) for index in range(3)]


def type_over(field, text, then="Enter"):
    field.select_text()
    field.page.keyboard.type(text)
    if then:
        field.page.keyboard.press(then)


def shows(field, text):
    expect(field).to_have_value(text, timeout=PATIENCE)


def says(page, text):
    page.locator("p", has_text=text).wait_for()


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def upload(page, name, content):
    content = content.encode() if isinstance(content, str) else content
    file = {"name": name, "mimeType": "application/octet-stream", "buffer": content}
    page.locator("input[type=file]").set_input_files(file)

"""Sends drafts to the routes of the page, and edits them as the page does."""

import copy
import json
from base64 import b64decode
from pathlib import Path

from fastapi.testclient import TestClient

from timberlint.settings import Settings
from timberlint.web.app import create_app

BARE_HOUSE = Path(__file__).with_name("bare-house.yaml")
client = TestClient(create_app(Settings()), base_url="http://localhost")


class Draft:
    def __init__(self, building, includes=None, units="us"):
        self.building, self.includes, self.units = building, includes or {}, units

    @classmethod
    def example(cls, name, units="us"):
        opened = client.get(f"editor/examples/{name}").json()
        includes = {file: b64decode(content) for file, content in opened["includes"].items()}
        return cls(opened["building"], includes, units)

    @classmethod
    def bare(cls, units="us"):
        opened = client.post("editor/open?name=bare.yaml", content=BARE_HOUSE.read_bytes())
        return cls(opened.json()["building"], units=units)

    def having(self, facts):
        """Return a copy with values at dotted paths, in which a number is a place in a list."""
        paths = ([int(key) if key.isdecimal() else key for key in each.split(".")] for each in facts)
        return self.edited(
            [{"path": it, "value": value} for it, value in zip(paths, facts.values(), strict=True)]
        )

    def edited(self, edits):
        building = copy.deepcopy(self.building)
        for edit in edits:
            *outer, last = edit["path"]
            holder = building
            for key in outer:
                if isinstance(holder, dict) and not isinstance(holder.get(key), dict | list):
                    holder[key] = {}
                holder = holder[key]
            if isinstance(holder, list) and last == len(holder):
                holder.append(None)
            holder[last] = copy.deepcopy(edit["value"])
        return Draft(building, self.includes, self.units)

    def post(self, route, body=None, **query):
        files = [("building", ("draft.json", json.dumps(body or self.building).encode()))]
        files += [("include", each) for each in self.includes.items()]
        return client.post(route, files=files, params={"name": "draft.json", "units": self.units, **query})

    def ask(self, route, **query):
        response = self.post(f"editor/{route}", **query)
        assert response.status_code == 200, response.text
        return response.json()

    def preview(self, **query):
        return self.ask("preview", **query)

    def failures(self):
        """Return the name of the rule and the element of each failure, by the ordinary check."""
        findings = self.post("api/check").json()["findings"]
        return {(it["rule"].rpartition("/")[2], it["element"]) for it in findings if it["status"] == "fail"}


def gauges(preview):
    return {each["path"]: each for each in preview["gauges"]}


def states(preview):
    return {element: state["kind"] for element, state in preview["states"]}

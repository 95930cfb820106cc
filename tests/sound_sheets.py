"""What must hold of any document's calculation sheets, if a reader is to reproduce them."""

import operator

from typeset import agree, bare, calculate, chains, quantity, text, within

RELATIONS = {"<": operator.lt, ">": operator.gt, "≤": operator.le, "≥": operator.ge}


def is_known(*figures):
    return not any(each == "unknown" or each.startswith("at least") for each in figures)


def figures_in(part):
    return [each[1] for each in within(part, "figure")]


def tables(sheet):
    return [each for each in (*(line["table"] for line in sheet["equations"]), sheet["gaps"]) if each]


def defined(line):
    """Returns the symbol that a line works out and its printed results, or None for a comparison."""
    if line["answer"]:
        return None
    [run], _ = chains(line["parts"])
    return run[0], [each[1] for each in run if each[0] == "figure"]


def steps(sheet):
    """Yields each line and each check worked in its row, with the figures that stand before it."""
    known = {text(each["symbol"]): each["values"] for each in sheet["inputs"]}
    assert len(known) == len(sheet["inputs"])
    for line in sheet["equations"]:
        yield line["parts"][1:] if defined(line) else line["parts"], known, line
        if found := defined(line):
            assert text(found[0]) not in known
            known[text(found[0])] = found[1]
    yield from (([each["relation"]], known, None) for each in sheet["checks"] if each["relation"])


def assert_reproducible(sheet):
    for parts, known, line in steps(sheet):
        runs, relations = chains(parts)
        ends = []
        for run in ([side for side in each if side != ["row"]] for each in runs):
            where = (sheet["number"], " = ".join(map(text, run)))
            stated = [known[text(each)] for side in run for each in within(side, "symbol")]
            printed = [each for side in run for each in figures_in(side)]
            if run[0][0] == "word" or not is_known(*printed, *(each[0] for each in stated)):
                ends.append(None)
                continue
            values = [
                calculate(side, quantity, lambda it, known=known: quantity(known[text(it)][-1]))
                for side in run
            ]
            assert all(agree(values[-1], each, 1.5e-3) for each in values), where
            if len(run) > 1 and run[0][0] != "symbol" and run[1][0] != "figure":
                # Each number is one that the sheet gives, and they give the result with no other factor.
                assert all(set(each) & set(figures_in(run[1])) for each in stated), where
                assert len(run) == 2 or agree(calculate(run[1], bare), bare(run[2][1])), where
            ends.append(values[-1])
        for left, relation, right in zip(ends, relations, ends[1:], strict=False):
            if relation in RELATIONS and left is not None and right is not None:
                is_level = relation in "≤≥" and agree(left, right, 1e-3 if line is None else 1e-9)
                assert is_level or RELATIONS[relation](left, right), (sheet["number"], text(["row", *parts]))


def assert_rows_give_their_results(table):
    for row in table["rows"]:
        cells = {
            text(it["symbol"]): cell["values"]
            for it, cell in zip(table["columns"], row["cells"], strict=True)
        }
        for result in row["results"]:
            if is_known(*result["values"]):
                found = calculate(
                    result["formula"], quantity, lambda it, cells=cells: quantity(cells[text(it)][-1])
                )
                assert all(agree(quantity(each), found) for each in result["values"]), row
                if len(row["results"]) == 1:
                    keyed = calculate(
                        result["formula"], bare, lambda it, cells=cells: bare(cells[text(it)][-1])
                    )
                    assert agree(keyed, bare(result["values"][0])), row


def assert_sums_add_up(sheet):
    waiting = []
    for line in sheet["equations"]:
        waiting += [defined(line)[1]] if "sum of" in text(["row", *line["parts"]]) else []
        if table := line["table"]:
            for place, total in enumerate(waiting):
                terms = [
                    ((it["results"] or it["cells"])[place]["values"][-1], it["count"]) for it in table["rows"]
                ]
                if is_known(*total):
                    assert agree(quantity(total[0]), sum(quantity(term) * count for term, count in terms))
            waiting = []
    assert not waiting


def assert_references_lead_to_their_figures(some):
    worked = {line["number"]: defined(line) for sheet in some for line in sheet["equations"]}
    for sheet in some:
        cells = [cell for table in tables(sheet) for row in table["rows"] for cell in row["cells"]]
        for each in (*sheet["inputs"], *cells):
            word, _, number = each["source"].partition(" ")
            if word == "Eq.":
                assert each["values"][0] in worked[number][1]
            elif word == "Sheet":
                given = [it for it in some[int(number) - 1]["inputs"] if it["sheet"] is None]
                assert (each["name"], each["values"][0]) in [(it["name"], it["values"][0]) for it in given]
        assert all(each["source"] for each in sheet["inputs"])
        assert not any("the full working" in each for each in sheet["notes"])
        marks = {each["source"].rpartition(" ")[2] for each in sheet["inputs"] if each["source"][-1] == "]"}
        assert marks == {each.partition(" ")[0] for each in sheet["notes"]}


def assert_one_meaning_for_a_symbol(some):
    meanings = {}
    for sheet in some:
        named = [*sheet["inputs"], *(column for table in tables(sheet) for column in table["columns"])]
        lines = [(defined(it)[0], it["name"]) for it in sheet["equations"] if defined(it)]
        for (_, letters, lowered, marks), name in (*((it["symbol"], it["name"]) for it in named), *lines):
            # What is in brackets only tells one element or load case from another.
            assert meanings.setdefault((letters, lowered.partition("(")[0], marks), name) == name
            assert len(letters) <= 3
            assert "_" not in lowered.partition("(")[0]


def assert_sound(some):
    assert_references_lead_to_their_figures(some)
    assert_one_meaning_for_a_symbol(some)
    for sheet in some:
        assert_reproducible(sheet)
        assert_sums_add_up(sheet)
        for table in tables(sheet):
            assert_rows_give_their_results(table)

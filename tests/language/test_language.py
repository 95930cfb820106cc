"""The rule language, on a made-up kind of element so that no building model or pack is involved."""

import itertools
import math
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from timberlint.language.compiler import compile_expression
from timberlint.language.display import Display
from timberlint.language.printing import Printer
from timberlint.language.scope import Entity
from timberlint.language.tables import Row, Table
from timberlint.language.template import Template
from timberlint.language.types import FLAG, NUMBER, TEXT, ExpressionError, Type, measured_in
from timberlint.language.units import UNITS
from timberlint.language.unknown import Absent, Missing, Unknown
from timberlint.language.writing import write_outcome

SIZE = replace(measured_in(UNITS["in"]), never_negative=True)
FIELDS = {
    "a": FLAG,
    "b": FLAG,
    "depth": SIZE,
    "width": SIZE,
    "offset": measured_in(UNITS["in"]),
    "load": measured_in(UNITS["plf"]),
    "moisture": Type("number", choices=("green",)),
    "kind": Type("text", choices=("notch", "hole", "joint")),
    "standard": TEXT,
    "parent": Type("entity", kind="parts"),
    "parts": Type("list", kind="parts"),
}
ROWS = tuple(
    Row(f"{wood} {size:g}", "Table 1", {"wood": wood, "size": size, **cells}, {"": ()})
    for wood, size, cells in [
        ("Red Pine", 8.0, {"factor": 2.0}),
        ("Red Pine", 6.0, {"factor": 1.0}),
        ("Red Pine", 10.0, {}),
        ("Oak", 7.0, {"factor": 5.0}),
    ]
)
TABLES = {
    name: Table(
        name,
        "Table 1",
        {"wood": TEXT, "size": SIZE, "factor": NUMBER},
        {"wood": "exact", "size": match},
        ROWS,
    )
    for name, match in [("exactly", "exact"), ("upward", "next-up"), ("downward", "next-down")]
}


class Names:
    def _types(self, kind):
        return TABLES[kind].columns if kind in TABLES else FIELDS

    def fact(self, kind, name):
        return (self._types(kind)[name], name) if name in self._types(kind) else None

    def value(self, kind, name):
        return None

    def leads_up(self, kind, link):
        return False

    def takes_arguments(self, kind, name):
        return False

    def table(self, name):
        return TABLES.get(name)

    def names(self, kind):
        return self._types(kind)


class Part(Entity):
    """Numbers are in inches and pounds. A fact that is None or left out is unknown."""

    def __init__(self, label="", **facts):
        super().__init__(label, (label,) if label else ())
        stated = {name: fact for name, fact in facts.items() if fact is not None}
        self.facts.update({name: float(fact) if type(fact) is int else fact for name, fact in stated.items()})

    def read(self, name):
        return Unknown((Missing(self.path_of(name)),), 0.0 if FIELDS[name].never_negative else -math.inf)


def compiled(text):
    return compile_expression(text, "parts", Names())


def evaluated(text, **facts):
    return compiled(text).run(Part(**facts).scope)


def result(text, **facts):
    """The datum, "none" if it is absent, or the set of missing fields if it is unknown."""
    datum = evaluated(text, **facts)
    if isinstance(datum, Absent):
        return "none"
    return {".".join(lacking.path) for lacking in datum.missing} if isinstance(datum, Unknown) else datum


@pytest.mark.parametrize(
    ("a", "b", "both", "either"),
    [
        (True, True, True, True),
        (True, False, False, True),
        (True, None, {"b"}, True),
        (False, True, False, True),
        (False, False, False, False),
        (False, None, False, {"b"}),
        (None, True, {"a"}, True),
        (None, False, False, {"a"}),
        (None, None, {"a", "b"}, {"a", "b"}),
    ],
)
def test_and_and_or_have_three_values(a, b, both, either):
    assert (result("a and b", a=a, b=b), result("a or b", a=a, b=b)) == (both, either)


@pytest.mark.parametrize(
    ("text", "if_true", "if_false", "if_unknown"),
    [
        ("not a", False, True, {"a"}),
        ("shown(a)", True, False, False),
        ("stated(a)", True, True, False),
        ("1 if a else 2", 1, 2, {"a"}),
        ("true if a else b", True, {"b"}, {"a"}),
    ],
)
def test_an_unknown_flag_is_never_taken_as_true(text, if_true, if_false, if_unknown):
    assert [result(text, a=a) for a in (True, False, None)] == [if_true, if_false, if_unknown]


def test_an_unknown_cannot_be_used_as_a_python_boolean():
    with pytest.raises(TypeError):
        bool(evaluated("a"))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1 1/2 in + 1 ft", 13.5),
        ("3/8 in / 1 ft * 8 ft", 3),
        ("25.4 mm - 3 in", -2),
        ("6% * 9 ft", 6.48),
        ("120 plf * 10 ft", 1200),
        ("40 psf * 1 ft2", 40),
        ("(2 in) ** 3 / 4 in2", 2),
        ("-2 ** 2 + 2 * 3", 2),
        ("-(1 in + 2 in)", -3),
        ("sqrt(9 in2) + abs(-1 in)", 4),
        ("min(1 ft, 13 in, 1 m) + max(1 in, 2 in)", 14),
        ("ceil(2.1)", 3),
        ("ceil((0.1 + 0.2) * 10)", 3),
        ("atan(1)", 45),
        ("2 * pi", math.tau),
    ],
)
def test_arithmetic_is_in_inches_and_pounds(text, expected):
    assert result(text) == pytest.approx(expected)


@pytest.mark.parametrize("text", ["1 / 0", "sqrt(-1)", "(-8) ** 0.5", "10 ** 400", "10 ** 300 * 10 ** 300"])
def test_arithmetic_with_no_answer_meets_no_limit(text):
    assert [type(evaluated(f"{text} {operator} 1")) for operator in ("<=", ">=")] == [Unknown, Unknown]


@pytest.mark.parametrize(
    ("operator", "below_level_above"),
    [
        ("<", [True, False, False]),
        ("<=", [True, True, False]),
        ("==", [False, True, False]),
        ("!=", [True, False, True]),
        (">=", [False, True, True]),
        (">", [False, False, True]),
    ],
)
def test_a_comparison_forgives_noise_and_nothing_more(operator, below_level_above):
    depths = (0.29999999, 0.1 + 0.2, 0.30000001)
    assert [result(f"depth {operator} 0.3 in", depth=depth) for depth in depths] == below_level_above


def test_cancellation_leaves_exactly_zero():
    assert result("depth - 0.3 in <= 0 in", depth=0.1 + 0.2) is True


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("depth + width <= 4 in", False),
        ("depth + width <= 5 in", {"width"}),
        ("depth + width < 5 in", False),
        ("depth + offset <= 4 in", {"offset"}),
        ("depth <= 4 in - width", False),
        ("depth - width <= 4 in", {"width"}),
        ("(depth + width) ** 2 <= 24 in2", False),
        ("10 in / (depth + width) >= 3", False),
        ("10 in / (depth + offset) >= 3", {"offset"}),
        ("-1 * (depth + width) >= -4 in", False),
        ("max(depth, offset) <= 4 in", False),
        ("min(depth, offset) >= 6 in", False),
        ("min(depth, offset) <= 4 in", {"offset"}),
        ("depth + parent.width <= 4 in", False),
        ("depth <= (3 in if a else 4 in)", False),
        ("depth <= (3 in if a else 6 in)", {"a"}),
        ("depth + width == 4 in", {"width"}),
    ],
)
def test_the_range_of_an_unknown_can_prove_a_violation(text, expected):
    assert result(text, depth=5) == expected


@pytest.mark.parametrize("text", ["depth + width >= 4 in", "min(depth, width) <= 6 in", "width >= 0 in"])
def test_the_range_of_an_unknown_never_earns_a_pass(text):
    assert result(text, depth=5) == {"width"}


formulas = st.recursive(
    st.sampled_from(["(width / 1 in)", "(offset / 1 in)", "0", "0.5", "2", "(-3)", "(1 if a else 4)"]),
    lambda inner: st.builds(
        str.format,
        st.sampled_from(
            ["({} + {})", "({} - {})", "({} * {})", "({} / {})", "({} ** {})", "min({}, {})", "max({}, {})"]
            + [f"{name}({{}})" for name in ("abs", "sqrt", "ceil")]
        ),
        inner,
        inner,
    ),
    max_leaves=6,
)


@settings(derandomize=True, database=None, deadline=None, max_examples=200)
@given(formulas)
def test_a_range_holds_every_result_that_the_missing_facts_could_give(formula):
    node = compiled(formula)
    vague = node.evaluate(Part().scope)
    low, high = (vague.low, vague.high) if isinstance(vague, Unknown) else (vague, vague)
    for width, offset, a in itertools.product((0, 0.25, 3), (-2, 0, 5), (True, False)):
        exact = node.evaluate(Part(width=width, offset=offset, a=a).scope)
        assert isinstance(exact, Unknown) or low - 1e-9 * abs(exact) <= exact <= high + 1e-9 * abs(exact)


@pytest.mark.parametrize(
    ("text", "millimetres", "expected"),
    [
        ("depth >= either(6 in, 152 mm)", 152, True),
        ("depth >= either(6 in, 152 mm)", 151.9, False),
        ("depth <= either(6 in, 152 mm)", 152.4, True),
        ("depth <= either(6 in, 152 mm)", 152.5, False),
        ("depth <= either(1/2 in, 13 mm)", 13, True),
        ("depth + width <= either(1/2 in, 13 mm)", 12.9, {"width"}),
        ("depth + width <= either(1/2 in, 13 mm)", 13.1, False),
    ],
)
def test_either_printed_figure_satisfies_a_limit(text, millimetres, expected):
    assert result(text, depth=millimetres / 25.4) == expected


@pytest.mark.parametrize(
    ("text", "facts", "expected"),
    [
        ('kind == "notch"', {"kind": "notch"}, True),
        ('kind != "notch"', {"kind": "notch"}, False),
        ('kind != "notch"', {}, {"kind"}),
        ('kind in ("hole", "joint")', {"kind": "joint"}, True),
        ('kind not in ["hole", "joint"]', {"kind": "notch"}, True),
        ('standard == "No. 1"', {"standard": "no 1"}, True),
        ('standard == "8 in # bolt"', {"standard": "8 in # bolt"}, True),
        ('moisture == "green"', {"moisture": Absent(word="green")}, True),
        ('moisture == "green"', {"moisture": 0.19}, False),
    ],
)
def test_text_is_compared_with_choices(text, facts, expected):
    assert result(text, **facts) == expected


@pytest.mark.parametrize(
    ("text", "facts", "expected"),
    [
        ("has(parent)", {"parent": Part()}, True),
        ("has(parent)", {"parent": Absent()}, False),
        ("has(parent)", {}, {"parent"}),
        ("has(parts)", {"parts": ()}, False),
        ("has(parts)", {"parts": (Part(),)}, True),
        ("has(depth)", {"depth": 0}, True),
        ("stated(parent)", {"parent": Absent()}, True),
        ("parent.depth", {"parent": Part(depth=3)}, 3),
        ("parent.depth", {"parent": Part("p")}, {"p.depth"}),
        ("parent.depth", {"parent": Absent()}, "none"),
        ("parent.depth", {}, {"parent"}),
    ],
)
def test_none_is_not_the_same_as_unknown(text, facts, expected):
    assert result(text, **facts) == expected


def test_calculating_with_something_absent_asks_and_never_passes():
    assert result("moisture * 2 <= 50%", moisture=Absent((Missing(("moisture",)),), "green")) == {"moisture"}


@pytest.mark.parametrize(
    ("designation", "text", "is_mentioned", "is_bare"),
    [
        *[
            ("ASTM A307", text, True, True)
            for text in ("ASTM A307", "astm a 307", "A-307", "ASTMA307", "A307-14", "ASTM A307/A307M-21a.")
        ],
        *[
            ("ASTM A307", text, False, False)
            for text in ("ASTM A3070", "ASTM A325", "307", "SA307", Absent())
        ],
        *[
            ("ASTM A307", text, True, False)
            for text in (
                "not ASTM A307",
                "A307 not met",
                "ASTM A307, non-corrosive",
                "ASTM A307 nicht erfüllt",
            )
        ],
        ("ASTM A307", None, {"standard"}, {"standard"}),
        ("ANSI/ASME B18.2.1", "ASME B18.2.1-2012 (R2021)", True, True),
        ("ANSI/ASME B18.2.1", "B18.2.12", False, False),
        ("ANSI/ASME B18.2.1", "B18.2.1.5", False, False),
        ("UL 1479", "ASTM E814 / UL1479", True, False),
        ("UL 1479", "ASTM 1479", False, False),
        ("ESR #", "ICC-ES ESR\u20131078", True, False),
        ("ER #", "Washer 12", False, False),
    ],
)
def test_a_designation_is_found_in_text_but_cited_only_when_bare(designation, text, is_mentioned, is_bare):
    assert result(f'mentions(standard, "{designation}")', standard=text) == is_mentioned
    assert result(f'cites(standard, "{designation}")', standard=text) == is_bare


TWO = (Part("p", depth=2, a=True), Part("q", depth=5, a=False))
STRAY = Unknown((Missing(("stray",)),))


@pytest.mark.parametrize(
    ("text", "of_two", "of_none"),
    [
        ("sum(x.depth for x in parts)", 7, 0),
        ("sum(x.depth for x in parts if x.a)", 2, 0),
        ("min(x.depth for x in parts)", 2, "none"),
        ("max(x.depth for x in parts)", 5, "none"),
        ("all(x.a for x in parts)", False, True),
        ("any(x.a for x in parts)", True, False),
        ("sum(sum(x.depth * y.depth for y in parts) for x in parts)", 49, 0),
    ],
)
def test_an_aggregate_needs_to_know_its_list(text, of_two, of_none):
    lists = (TWO, (), Absent(), None)
    assert [result(text, parts=parts) for parts in lists] == [of_two, of_none, of_none, {"parts"}]


@pytest.mark.parametrize(("third", "missing"), [(Part("r"), "r.depth"), (STRAY, "stray")])
def test_an_item_in_doubt_blocks_a_pass_but_not_a_proven_failure(third, missing):
    for text in ("all(x.depth <= {} in for x in parts)", "max(x.depth for x in parts) <= {} in"):
        assert [result(text.format(limit), parts=(*TWO, third)) for limit in (4, 5)] == [False, {missing}]


def test_an_item_is_not_dropped_because_its_filter_is_unknown():
    assert result("all(x.depth <= 4 in for x in parts if x.b)", parts=TWO[1:]) == {"q.b"}


def test_a_partial_sum_can_prove_a_violation():
    assert result("sum(x.depth for x in parts) <= 6 in", parts=(*TWO, Part("r"))) is False


@pytest.mark.parametrize(
    ("depth", "exactly", "upward", "downward"),
    [
        (5, "none", 1, "none"),
        (6, 1, 1, 1),
        (6 + 1e-12, 1, 1, 1),
        (7, "none", 2, 1),
        (9, "none", "none", 2),
        (None, {"depth"}, {"depth"}, {"depth"}),
        (Absent(), "none", "none", "none"),
    ],
)
def test_a_table_is_matched_exactly_or_to_the_next_row(depth, exactly, upward, downward):
    found = [result(f'{table}(size=depth, wood="red pine").factor', depth=depth) for table in TABLES]
    assert found == [exactly, upward, downward]


def test_a_blank_cell_differs_from_a_missing_row():
    assert [result(f'has(upward(wood="Red Pine", size={size} in))') for size in (10, 11)] == [True, False]


def test_a_table_is_also_a_list_of_rows():
    assert result('max(row.size for row in exactly if row.wood == "Red Pine")') == 10


@pytest.mark.parametrize(
    ("text", "why"),
    [
        ("depth <= 350 psi", "mixes a length with a pressure"),
        ("depth <= 4", "mixes a length with a plain number"),
        ("depth * width + depth", "mixes an area with a length"),
        ("max(depth, load)", "mixes a length with a load per length"),
        ("depth if a else 1 lb", "mixes a length with a force"),
        ("depth <= either(6 in, 152 N)", "mixes"),
        ("2 ** depth", "exponent must be a plain number"),
        ("depth ** moisture", "only to a written number"),
        ("ceil(depth)", "needs a plain number"),
        ("a + 1", "needs a number"),
        ("a == true", "needs a number"),
        ("a and depth", "needs a yes or no"),
        ("not kind", "needs a yes or no"),
        ("1 if depth else 2", "needs a yes or no"),
        ('depth == "deep"', "needs a text"),
        ("all(x.depth for x in parts)", "needs a flag"),
        ("sum(x.depth for x in parent)", "needs a list"),
        ("exactly(wood=kind, size=6)", "'size' needs a length"),
        ("detph", "Did you mean 'depth'"),
        ("sqtr(4)", "Did you mean 'sqrt'"),
        ('kind == "noch"', "Did you mean 'notch'"),
        ('kind in "notch"', "list of quoted choices"),
        ("abs(1, 2)", "takes 1 argument"),
        ("min(1)", "two or more"),
        ("min(1, 2, key=3)", "only a table"),
        ("exactly(wood=kind)", "by wood= and size="),
        ("exactly(kind, depth)", "by wood= and size="),
        ("1 in < depth < 2 in", "Join two comparisons"),
        ("either(6 in, 152 mm) <= depth", "whole right side"),
        ("depth <= either(width, 6 in)", "two figures"),
        ("all(x.a for x in parts if x.a if x.b)", "at most one 'if'"),
        ("all(x.a for x in parts) and x.a", "'x' is not a field"),
        ("depth <= 11/2 in", "ambiguous"),
        ("depth <= 4 in # or more", "comment"),
        ("True", "Write true or false"),
        ("depth <=", "Cannot read"),
        ("", "Cannot read"),
        ("not " * 100 + "a", "nested too deeply"),
        ("a or " * 500 + "a", "2000 characters"),
    ],
)
def test_a_mistake_is_refused_when_the_expression_is_compiled(text, why):
    with pytest.raises(ExpressionError, match=why):
        compiled(text)


@pytest.mark.parametrize(
    "text",
    [
        *(
            "depth.__class__",
            "parent.__dict__",
            "parent.facts",
            "parent.read('a')",
            "'a'.upper()",
            "().__class__",
        ),
        *(
            "lambda: 1",
            "(lambda: 1)()",
            "import math",
            "__import__('math')",
            "eval('1')",
            "getattr(parent, 'a')",
        ),
        *(
            "parts[0]",
            "[x for x in parts]",
            "{1: 2}",
            "(x := 1)",
            "f'{depth}'",
            "max(*parts)",
            "exactly(**parent)",
        ),
        *(
            "a; b",
            "a is b",
            "1 << 2",
            "7 // 2",
            "~1",
            "None",
            "...",
            "1j",
            "1e999",
            "await a",
            "(yield)",
            "a\0",
        ),
    ],
)
def test_the_rest_of_python_is_refused(text):
    with pytest.raises(ExpressionError):
        compiled(text)


@pytest.mark.parametrize(
    ("text", "formula", "figures"),
    [
        ("depth <= width / 6", "depth ≤ width / 6", "2 in ≤ 12 in / 6"),
        ("(depth + width) * 2", "(depth + width) × 2", "(2 in + 12 in) × 2"),
        ("width - (depth - 1 in)", "width − (depth − 1 in)", "12 in − (2 in − 1 in)"),
        ("width / (2 * depth)", "width / (2 × depth)", "12 in / (2 × 2 in)"),
        ("pi * depth ** 2", "π × depth^2", "π × (2 in)^2"),
        ("(2 ** 3) ** 2", "(2^3)^2", "(2^3)^2"),
        ("(-2) ** 2", "(-2)^2", "(-2)^2"),
        ("width / 3/8 in", "width / (3/8 in)", "12 in / (3/8 in)"),
        ("0.00001 * load", "0.00001 × load", "0.00001 × 120 plf"),
        ("max(depth, offset)", "max(depth, offset)", "max(2 in, unknown)"),
        ("2 * (depth + width if a else width)", "2 × (depth + width)", "2 × (2 in + 12 in)"),
        ("a and (b or not a)", "a and (b or not a)", "yes and (no or not yes)"),
        ("not (a and b)", "not (a and b)", "not (yes and no)"),
        ("2 * sum(x.depth for x in parts)", "2 × (depth[p] + depth[q])", "2 × (2 in + 5 in)"),
        ("max(x.depth for x in parts)", "max(depth[p], depth[q])", "max(2 in, 5 in)"),
        ("depth >= either(6 in, 152 mm)", "depth ≥ 6 in (152 mm)", "2 in ≥ 6 in (152 mm)"),
    ],
)
def test_a_formula_is_printed_so_that_a_calculator_gives_the_same_result(text, formula, figures):
    scope = Part(depth=2, width=12, load=10, a=True, b=False, parts=TWO).scope
    printers = (Printer(), Printer(Display()))
    assert [printer.write(compiled(text), scope) for printer in printers] == [formula, figures]


def test_feet_are_not_mixed_with_inches_when_one_system_is_asked_for():
    printer = Printer(Display(), one_system=True)
    assert printer.write(compiled("load * width"), Part(load=10, width=12).scope) == "10 lb/in × 12 in"


@pytest.mark.parametrize(
    ("text", "depth", "outcome"),
    [
        ("depth <= 4 in", 4, "4 in ≤ 4 in"),
        ("depth <= 4 in", 4.00001, "4.00001 in > 4 in"),
        ("depth < 4 in", 4, "4 in ≥ 4 in"),
        ("depth <= 1 ft", 13, "13 in > 12 in"),
        ("depth + width <= 4 in", 5, "at least 5 in > 4 in"),
        ("depth >= 6 in + width", 5, "5 in < at least 6 in"),
        ("depth <= 4 in", None, "unknown"),
    ],
)
def test_an_outcome_states_the_relation_that_truly_holds(text, depth, outcome):
    assert write_outcome(compiled(text), Part(depth=depth).scope, Display()) == outcome


def test_a_template_fills_in_expressions_and_the_limit():
    template = Template.parse("Cut the {kind} to {limit}, not {depth * 2}.", compiled)
    filled = template.fill(Part(kind="notch", depth=1.25).scope, Display(builders=True), "2 in")
    assert filled == "Cut the notch to 2 in, not 2 1/2 in."


def test_a_list_of_only_doubtful_items_may_be_empty():
    assert result("has(parts)", parts=(STRAY,)) == {"stray"}


def test_a_doubtful_item_cannot_rescue_a_sum_that_is_already_too_great():
    assert result("sum(x.depth for x in parts) <= 6 in", parts=(*TWO, STRAY)) is False


def test_a_negative_celsius_figure_keeps_its_own_zero():
    assert result("-40 degC") == pytest.approx(-40)


_TOKENS = (
    "depth width a b kind parts parent.depth min abs any upward 0 2 1.5 1e999 in ft % 'notch' "
    '+ - * / ** < >= == ( ) [ ] , . and or not if else for lambda : \\ " ½ \0'
)


@settings(derandomize=True, database=None, deadline=None, max_examples=1000)
@given(st.lists(st.sampled_from(_TOKENS.split(" ")), max_size=7).map(" ".join) | st.text())
def test_any_text_is_an_expression_that_evaluates_or_is_refused(text):
    try:
        node = compiled(text)
    except ExpressionError:
        return
    node.evaluate(Part(depth=5, a=True, kind="notch").scope)


@settings(derandomize=True, database=None, deadline=None, max_examples=200)
@given(st.integers(1, 9), st.lists(st.tuples(st.sampled_from("+-*/"), st.integers(1, 9)), max_size=6))
def test_any_arithmetic_follows_the_usual_precedence(first, rest):
    terms = [first]
    for operator, number in rest:
        if operator in "+-":
            terms.append(number if operator == "+" else -number)
        else:
            terms[-1] *= number if operator == "*" else 1 / number
    text = str(first) + "".join(f" {operator} {number}" for operator, number in rest)
    assert compiled(text).evaluate(Part().scope) == pytest.approx(sum(terms), abs=1e-9)

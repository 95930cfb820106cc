"""A simple span solved by PyNiteFEA, as an independent oracle."""

from Pynite import FEModel3D

E, INERTIA = 1.1e6, 500.0


def finite_elements(span, uniform, points):
    model = FEModel3D()
    model.add_node("left", 0, 0, 0)
    model.add_node("right", span, 0, 0)
    model.add_material("wood", E, E / 16, 0.3, 0)
    model.add_section("log", 80, INERTIA, INERTIA, 2 * INERTIA)
    model.add_member("beam", "left", "right", "wood", "log")
    model.def_support("left", True, True, True, True, False, False)
    model.def_support("right", False, True, True, False, False, False)
    model.add_member_dist_load("beam", "Fy", -uniform, -uniform)
    for position, force in points:
        model.add_member_pt_load("beam", "Fy", -force, position)
    model.analyze_linear(sparse=False)
    return model

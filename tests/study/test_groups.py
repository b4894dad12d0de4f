"""A codebook's groups: stated timings, waves in names, and sections."""

import pytest

from confsel.agent.study.groups import REST, groups_of
from confsel.agent.study.study import Column


def grouped(*columns):
    codebook = tuple(Column(name=each) if isinstance(each, str) else each for each in columns)
    return [(group.name, " ".join(group.columns)) for group in groups_of(codebook)]


@pytest.mark.parametrize(
    "expected",
    [
        {"wave 1": "bmi_w1", "wave 2": "bmi_W02 fsm_w2", "wave 10": "bmi_w10", REST: "sex"},
        {"wave 1": "w1_bmi", "wave 2": "w2.bmi", "wave 3": "bmi_wave_3"},
        {"baseline": "sbp_bl", "follow-up 1": "sbp_fu1", "follow-up 2": "sbp_fu2_mean"},
        {"baseline": "age_baseline bl_sex", REST: "death"},
        {"instance 0": "f.31.0.0 f.4080.0.1", "instance 2": "f.4080.2.0", REST: "f.eid"},
        {"instance 0": "31-0.0 n_31_0_0 sex_f31_0_0", "instance 1": "4080-1.0"},
        {"instance 0": "p4080_i0_a1", "instance 1": "p21001_i1", REST: "p31"},
        {"visit 1": "a_v1 b_v1", "visit 2": "a_v2 b_v2 c_v2"},
        {"time 1": "a_t1 b_t1", "time 2": "a_t2 b_t2"},
        {"baseline": "a_bl b_bl", "month 6": "a_m6 b_m6", "year 3": "a_y3 b_y3"},
    ],
)
def test_waves_are_found_in_names_and_put_in_time_order(expected):
    names = [name for names in reversed(expected.values()) for name in names.split()]
    assert grouped(*names) == list(expected.items())


@pytest.mark.parametrize(
    "names",
    [
        "vitamin_b1 vitamin_b2 pafi1 pafi2 age_group3 age_5y_band",
        "bmi_w1 sex",
        "free_t3 free_t4 total_t3 total_t4 vitamin_d2 vitamin_d3 serum_d2 serum_d3",
        "lead_v1 lead_v2 lead_v3 mri_t1 mri_t2 area_m2",
        "q3.1.1 q3.1.2 q3.2.1 q4.1.1 q4.2.1",
        "v1 v2 w1 w2 visit_date visit_type",
    ],
)
def test_names_that_only_resemble_waves_are_not_grouped(names):
    assert grouped(*names.split()) == [(REST, names)]


def test_timing_beats_a_wave_which_beats_a_section():
    assert grouped(
        Column(name="sex", section="Person"),
        Column(name="note", section="Other Variables"),
        Column(name="job", section="Employment"),
        Column(name="a_w2", timing="Wave 1", section="Person"),
        Column(name="b_w1", section="Person"),
        Column(name="c", section="WAVE 1"),
        "id",
    ) == [("Wave 1", "a_w2 b_w1 c"), ("Person", "sex"), ("Employment", "job"), (REST, "note id")]


def test_a_timing_that_is_not_understood_keeps_its_place():
    timings = ("Before admission", "12 months", "Baseline", "Week 6", "At death")
    found = grouped(*(Column(name=f"x{n}", timing=each) for n, each in enumerate(timings)))
    order = ["Before admission", "Baseline", "Week 6", "12 months", "At death"]
    assert [name for name, _ in found] == order


def test_too_many_timings_give_way_and_too_many_sections_become_their_forms():
    odd = [
        Column(name=f"x{n}", timing=f"After dose {n}", section=f"Drugs / Part {n}")
        for n in range(30)
    ]
    shared = [Column(name=name, timing="On admission") for name in "ab"]
    assert [name for name, _ in grouped(*odd, *shared)] == ["On admission", "Drugs"]


def test_no_codebook_has_no_groups():
    assert groups_of(()) == ()

import random

import pytest

from confsel.agent.literature.quotation import find_quotation
from confsel.agent.literature.records import PASSAGE_CHARACTERS, Passage
from confsel.agent.literature.sentences import split_sentences
from tests.literature.exports import only, read


def check(quotation, text):
    source = only(read(f"This is invented. {text} So is this."))
    return find_quotation(quotation, source.reference.id, source.passages)


NEAR_MISSES = [
    ("Tea did not cause gout.", "Tea did cause gout."),
    ("Tea did cause gout.", "Tea did not cause gout."),
    ("No evidence that tea causes gout was found.", "tea causes gout"),
    ("There is no evidence that BMI causes gout.", "BMI causes gout."),
    ("There is no evidence that\n\nBMI causes gout.", "BMI causes gout."),
    ("We refuted this: Tea causes gout.", "Tea causes gout."),
    ("HYPOTHESIS: Tea causes gout.", "Tea causes gout."),
    ("Tea causes gout, but only in mice.", "Tea causes gout."),
    ("Tea causes gout; this was refuted.", "Tea causes gout"),
    ("Tea causes gout in the U.S. Army alone.", "Tea causes gout in the U.S."),
    ("In no trial of tea vs. Placebo was gout rarer.", "Placebo was gout rarer."),
    ("We doubt that, as in Doe et al. BMI causes gout.", "BMI causes gout."),
    ("It is false (see above. Tea causes gout. Or so) to say so.", "Tea causes gout."),
    ("They claim “It is so. Tea causes gout. Stop it” wrongly.", "Tea causes gout."),
    ("Tea causes gout?", "Tea causes gout."),
    ("The risk rose by 1.5 times.", "The risk rose by 1."),
    ("The risk was 1.5.", "The risk was 1.6."),
    ("The risk was 1.5.", "The risk was 15."),
    ("The risk was 1.5.", "The risk was 1,5."),
    ("The risk was .5 at most.", "The risk was 5 at most."),
    ("The slope was -0.5.", "The slope was 0.5."),
    ("The slope was −0.5.", "The slope was +0.5."),
    ("The slope - 0.5 - was small.", "The slope -0.5 - was small."),
    ("Doses were 10-20 mg.", "Doses were 1020 mg."),
    ("Doses were 10-\n20 mg.", "Doses were 1020 mg."),
    ("Doses were 10–20 mg.", "Doses were 10 20 mg."),
    ("Changes were 5 -3 and so on.", "Changes were 5-3 and so on."),
    ("In 2019 500 fell ill.", "In 2019500 fell ill."),
    ("On day 1, 500 fell ill.", "On day 1,500 fell ill."),
    ("Counts were 10³ a day.", "Counts were 103 a day."),
    ("Counts were 10⁻³ a day.", "Counts were 10³ a day."),
    ("Half is ½ of it.", "Half is 1/2 of it."),
    ("We saw p < 0.05 for tea.", "We saw p > 0.05 for tea."),
    ("The dose was 5 mg.", "The dose was 5 Mg."),
    ("Gout is now here.", "Gout is nowhere."),
    ("Gout is nowhere.", "Gout is now here."),
    ("The effect was notable.", "The effect was not able."),
    ("Risk rose in ER- tumours.", "Risk rose in ER tumours."),
    ("Risk rose in non-smokers.", "Risk rose in smokers."),
    ("Tea raised the risk.", "Tea increased the risk."),
    ("Tea causes gout.", "Gout causes tea."),
    ("Tea causes gout.", "Tea cаuses gout."),  # A Cyrillic letter.
    ("Tea, in mice, causes gout.", "Tea ... causes gout."),
    ("Tea is hot. Gout is not.", "Tea is hot. Gout is not."),
    ("Tea causes gout.", ""),
]


@pytest.mark.parametrize(("text", "quotation"), NEAR_MISSES)
def test_a_near_miss_is_no_quotation(text, quotation):
    assert check(quotation, text) is None


@pytest.mark.parametrize("text", [text for text, quoted in NEAR_MISSES if text != quoted])
def test_each_of_those_sentences_can_be_quoted_whole(text):
    assert check(text, text)


def test_the_right_sentence_under_the_wrong_paper_is_no_quotation():
    right, wrong = only(read("Tea causes gout.")), only(read("Age causes gout."))
    passages = right.passages + wrong.passages
    assert find_quotation("Tea causes gout.", right.reference.id, passages) == "Tea causes gout."
    assert find_quotation("Tea causes gout.", wrong.reference.id, passages) is None


@pytest.mark.parametrize(
    ("text", "quotation", "wording"),
    [
        ("Tea\ncauses\xa0gout.", " Tea  causes gout. ", "Tea causes gout."),
        ("It was 5 % (p<0.05).", "It was 5% (p < 0.05).", "It was 5 % (p<0.05)."),
        ("The eﬀect is signiﬁcant.", "The effect is signiﬁcant.", "The effect is significant."),
        ("Smok-\ning is bad.", "Smoking is bad.", "Smok-ing is bad."),
        ("Smok\xad\ning is bad.", "Smoking is bad.", "Smoking is bad."),
        ("A dose-response held.", "A dose response held.", "A dose-response held."),
        ("Doses were 1–2 mg.", "Doses were 1-2 mg.", "Doses were 1–2 mg."),
        ("RESULTS: Tea is hot.", "Tea is hot.", "Tea is hot."),
        ("Tea is hot.12,13 Gout is not.", "Tea is hot.", "Tea is hot."),
        ("Tea is hot. [4] Gout is not.", "Gout is not.", "Gout is not."),
        ("We gave vitamin D. Gout fell.", "Gout fell.", "Gout fell."),
    ],
)
def test_the_sources_own_wording_is_returned(text, quotation, wording):
    assert check(quotation, text) == wording


def test_no_shorter_run_of_a_sentences_words_passes():
    words = ["No", "sign", "that", "BMI", "or", "S.", "Typhi", "raised", "risk", "1.5", "times."]
    runs = [" ".join(words[a:b]) for a in range(len(words)) for b in range(a, len(words) + 1)]
    text = " ".join(words)
    assert [run for run in runs if check(run, text)] == [text]


def test_passages_are_bounded_and_cut_no_sentence():
    rng = random.Random(0)
    written = [f"Study {n} saw {'much ' * rng.randrange(150)}gout." for n in range(60)]
    overlong = f"No {'long ' * 300}sentence is cut."
    passages = only(read(" ".join([*written[:30], overlong, *written[30:]]))).passages
    assert [sentence for passage in passages for sentence in passage.sentences] == written
    assert max(len(passage.text) for passage in passages) <= PASSAGE_CHARACTERS


def test_a_sentence_that_was_cut_short_or_has_an_unread_sign_is_left_out():
    assert split_sentences("Tea is hot. Risk was \ufffd2 at most.") == ["Tea is hot."]
    assert split_sentences("Tea is hot. Tea causes gout only") == ["Tea is hot."]
    assert split_sentences("Tea is hot. Tea causes gout...") == ["Tea is hot."]


@pytest.mark.parametrize("mark", ["¹", "¹,²", "¹, ²", "¹⁻³", "¹–³,¹²"])
def test_a_raised_list_or_range_after_a_full_stop_is_a_citation_mark(mark):
    sentences = split_sentences(f"Tea is hot.{mark} Gout is not.")
    assert sentences == [f"Tea is hot.{mark}", "Gout is not."]
    passage = Passage(reference="a", sha256="", sentences=tuple(sentences))
    assert find_quotation("Tea is hot.", "a", [passage]) == "Tea is hot."

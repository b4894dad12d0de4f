"""What the prompts hold of a study, in words for the reviewer and for the report."""

from ..cards.wording import count
from ..study.study import Study


def what_is_sent(study: Study) -> list[str]:
    sent = [f"the whole description ({count(len(study.description.split()), 'word')})"]
    if size := len(study.codebook):
        sent.append(f"the names and labels of {count(size, 'codebook variable')}")
    if any(each.section or each.timing or each.applies_to for each in study.codebook):
        sent.append("their sections, timing and conditions")
    return sent

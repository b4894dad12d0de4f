"""Recognising one paper in several records and files.

A false merge would put a sentence under the wrong paper, so any disagreement keeps two apart.
"""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Iterator

from rapidfuzz import fuzz

from .records import Passage, Reference, Source

_SHORTEST_TITLE = 20
"""Letters. Many papers are called "Editorial" or "The authors reply"."""
_LINES_OF_A_TITLE = 5
_SIMILAR_TITLES = 85


def merge_duplicates(sources: Iterable[Source]) -> list[Source]:
    """Each paper once, in the order met, with PDFs that have no record last.

    The first of a paper's records gives its id and fields, and the others fill what is empty.
    """
    papers: dict[int, Source] = {}
    places: dict[str, set[int]] = defaultdict(set)
    for place, source in enumerate(sorted(sources, key=lambda source: bool(source.opening))):
        keys = [*_keys(source.reference), *_printed_titles(source)]
        near = sorted({found for key in keys for found in places.get(key, ()) if found in papers})
        same = [found for found in near if _is_same(papers[found], source)]
        if any(_conflict(papers[a].reference, papers[b].reference) for a in same for b in same):
            # It could be any of several papers, unless it is a copy of one.
            same = [found for found in same if papers[found].reference.id == source.reference.id]
        known = [papers.pop(found) for found in same]
        place = min([place, *same])
        papers[place] = _merged([*known, source])
        for member in (*known, source):
            for key in _keys(member.reference):
                places[key].add(place)
    return [papers[place] for place in sorted(papers)]


def title_key(title: str) -> str:
    """The letters and digits, without accents or a publisher's mark of retraction."""
    title = re.sub(r"^retracted(?: article)?:", "", title.casefold())
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", title)))


def _keys(reference: Reference) -> list[str]:
    return list(filter(None, [reference.id, reference.doi, reference.pmid, _title(reference)]))


def _title(reference: Reference) -> str:
    key = title_key(reference.title)
    return key if len(key) >= _SHORTEST_TITLE else ""


def _printed_titles(source: Source) -> Iterator[str]:
    """Whatever could be a PDF's title: a few whole lines in a row."""
    lines = list(map(title_key, source.opening))
    for start in range(len(lines)):
        for count in range(1, _LINES_OF_A_TITLE + 1):
            yield "".join(lines[start : start + count])


def _is_same(known: Source, new: Source) -> bool:
    one, other = known.reference, new.reference
    if one.id == other.id:
        return True
    if _differ(one.doi, other.doi) or _differ(one.pmid, other.pmid):
        return False
    if one.pmid and one.pmid == other.pmid:
        return True
    if one.doi and one.doi == other.doi:
        # All the abstracts of a conference can share their supplement's DOI.
        titles = title_key(one.title), title_key(other.title)
        return not all(titles) or fuzz.partial_ratio(*titles) >= _SIMILAR_TITLES
    if _conflict(one, other) or not _title(one):
        return False
    if new.opening:
        is_signed = _first_author(one) in title_key(" ".join(new.opening))
        return bool(one.authors) and is_signed and _title(one) in _printed_titles(new)
    is_attributed = all(reference.authors or reference.year for reference in (one, other))
    return is_attributed and _title(one) == _title(other)


def _conflict(one: Reference, other: Reference) -> bool:
    return (
        _differ(one.doi, other.doi)
        or _differ(one.pmid, other.pmid)
        or _differ(one.year, other.year)
        or _differ(_title(one), _title(other))
        or _differ(_first_author(one), _first_author(other))
        or one.preprint != other.preprint
    )


def _differ(one: object, other: object) -> bool:
    return bool(one and other and one != other)


def _first_author(reference: Reference) -> str:
    """The family name, from "Doe, Jane" or "Doe J"."""
    name = reference.authors[0] if reference.authors else ""
    return title_key(re.sub(r",.*| [A-Z.]{1,6}$", "", name))


def _merged(sources: list[Source]) -> Source:
    if len(sources) == 1:
        return sources[0]
    references = [source.reference for source in sources]
    fields = dict(references[0])
    for reference in references[1:]:
        fields = {name: fields[name] or value for name, value in reference}
    origins = (origin for reference in references for origin in reference.origins)
    merged = Reference.model_validate(fields | {"origins": tuple(dict.fromkeys(origins))})
    passages: dict[tuple[str, ...], Passage] = {}
    for source in sources:
        for passage in source.passages:
            renamed = passage.model_copy(update={"reference": merged.id})
            passages.setdefault(passage.sentences, renamed)
    return Source(merged, tuple(passages.values()))

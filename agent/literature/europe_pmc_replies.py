"""What Europe PMC's search returns, read as sources."""

from pydantic import AliasPath, BaseModel, ConfigDict, Field
from pydantic.alias_generators import to_camel

from .fields import read_doi, read_flags, read_pmid, read_year, source_from_record
from .records import Origin, Reference, Source


class _Part(BaseModel):
    model_config = ConfigDict(alias_generator=to_camel, coerce_numbers_to_str=True)


class Page(_Part):
    """Both are required: a reply without them is a failure, not a search that found nothing."""

    hit_count: int
    results: list[object] = Field(validation_alias=AliasPath("resultList", "result"))
    next_cursor_mark: str | None = None


class Failure(_Part):
    err_code: str = ""
    err_msg: str


class _Notice(_Part):
    type: str = ""


class _Hit(_Part):
    source: str = ""
    pmid: str = ""
    doi: str = ""
    title: str = ""
    author_string: str = ""
    pub_year: str = ""
    page_info: str = ""
    abstract_text: str = ""
    journal: str = Field("", validation_alias=AliasPath("journalInfo", "journal", "title"))
    volume: str = Field("", validation_alias=AliasPath("journalInfo", "volume"))
    issue: str = Field("", validation_alias=AliasPath("journalInfo", "issue"))
    types: list[str] = Field([], validation_alias=AliasPath("pubTypeList", "pubType"))
    notices: list[_Notice] = Field(
        [], validation_alias=AliasPath("commentCorrectionList", "commentCorrection")
    )


def read_hit(result: object, origin: Origin) -> Source:
    """Raises ValueError if the result is not the record of a paper."""
    if isinstance(result, dict):
        result = {name: value for name, value in result.items() if value is not None}
    hit = _Hit.model_validate(result)
    types = [*hit.types, "preprint"] if hit.source == "PPR" else hit.types
    reference = Reference(
        title=hit.title,
        year=read_year(hit.pub_year),
        authors=tuple(hit.author_string.removesuffix(".").split(", ")),
        journal=hit.journal,
        volume=hit.volume,
        issue=hit.issue,
        pages=hit.page_info,
        doi=read_doi(hit.doi),
        pmid=read_pmid(hit.pmid),
        kind="JOUR" if hit.journal else "GEN",
        **read_flags(types, [notice.type for notice in hit.notices]),
    )
    return source_from_record(reference, hit.abstract_text, origin)

"""What Europe PMC's search returns, read as sources."""

from pydantic import AliasPath, BaseModel, ConfigDict, Field
from pydantic.alias_generators import to_camel

from .fields import from_html, read_doi, read_flags, read_pmid, read_year, source_from_record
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


class _Author(_Part):
    last_name: str | None = None
    initials: str | None = None
    collective_name: str | None = None
    full_name: str | None = None

    @property
    def name(self) -> str:
        """A person as "Last, Initials", which is how RIS tells one from an organisation."""
        if self.last_name and self.initials:
            return f"{self.last_name}, {self.initials}"
        return self.collective_name or self.full_name or self.last_name or ""


class _Version(_Part):
    types: list[str] = Field([], validation_alias=AliasPath("pubTypeList", "pubType"))


class _Hit(_Version):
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
    publisher: str = Field("", validation_alias=AliasPath("bookOrReportDetails", "publisher"))
    authors: list[_Author] = Field([], validation_alias=AliasPath("authorList", "author"))
    versions: list[_Version] = Field([], validation_alias=AliasPath("versionList", "version"))
    notices: list[_Notice] = Field(
        [], validation_alias=AliasPath("commentCorrectionList", "commentCorrection")
    )


def read_hit(result: object, origin: Origin) -> Source:
    """Raises ValueError if the result is not the record of a paper."""
    if isinstance(result, dict):
        result = {name: value for name, value in result.items() if value is not None}
    hit = _Hit.model_validate(result)
    is_preprint = hit.source == "PPR"
    types = [kind for version in (hit, *hit.versions) for kind in version.types]
    authors = [author.name for author in hit.authors if author.name]
    reference = Reference(
        title=from_html(hit.title),  # Its tags arrive escaped, and the next pass strips them.
        year=read_year(hit.pub_year),
        authors=tuple(authors or hit.author_string.removesuffix(".").split(", ")),
        journal=hit.journal or (hit.publisher if is_preprint else ""),
        volume=hit.volume,
        issue=hit.issue,
        pages=hit.page_info,
        doi=read_doi(hit.doi),
        pmid=read_pmid(hit.pmid),
        kind="JOUR" if hit.journal else "GEN",
        **read_flags(types + ["preprint"] * is_preprint, [notice.type for notice in hit.notices]),
    )
    return source_from_record(reference, hit.abstract_text, origin)

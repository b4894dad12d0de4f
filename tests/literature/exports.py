"""Invented papers, laid out as reference managers and databases export them."""

from confsel.agent.literature.load import read_sources
from confsel.agent.study.files import Upload

TITLE = "Tea and gout in an invented cohort"
ABSTRACT = "Gout rose by 5% with age (p < 0.05). We adjusted for income & diet."

ZOTERO_RIS = f"""\
TY  - JOUR
TI  - {TITLE}
AU  - Müller, Jörg
AU  - van der Roe, R.A.
T2  - Invented Journal
AB  - {ABSTRACT}
DA  - 2019/03/12/
PY  - 2019
DO  - 10.0000/Tea_1
DP  - PubMed
VL  - 4
IS  - 2
SP  - 11
EP  - 19
L2  - http://www.ncbi.nlm.nih.gov/pubmed/10000001
ER  -\x20
"""

ENDNOTE_RIS = f"""\
TY  - JOUR
AB  - Gout rose by 5% with age (p < 0.05).
We adjusted for income & diet.
AN  - 10000001
AU  - Müller, Jörg
AU  - van der Roe, R.A.
DA  - Mar
DO  - https://doi.org/10.0000/Tea_1
DP  - NLM
ET  - 2018/12/01
IS  - 2
KW  - Tea
Gout
PY  - 2019
SP  - 11-19
ST  - Tea and gout
T2  - Invented Journal
TI  - {TITLE}
VL  - 4
ID  - 16
ER  -
"""

EMBASE_RIS = f"""\
Provider: An invented publisher

1.
TY  - JOUR
Y1  - 2019
VL  - 4
IS  - 2
SP  - 11
EP  - 19
JF  - Invented Journal
JO  - Inv. J.
UR  - https://www.embase.com/search/results?id=L1
C5  - 10000001
DB  - Embase
DB  - Medline
L2  - http://dx.doi.org/10.0000/Tea_1
A1  - Müller, Jörg
A1  - van der Roe, R.A.
T1  - {TITLE}
N2  - {ABSTRACT}
ER  -\x20
"""

NBIB = """\
PMID- 10000001
OWN - NLM
DCOM- 20200101
VI  - 4
IP  - 2
DP  - 2019 Mar-Apr
TI  - Tea and gout in an invented\x20
      cohort
PG  - 11-19
LID - S0000 [pii]
LID - 10.0000/Tea_1 [doi]
AB  - Gout rose by 5% with age (p < 0.05). We adjusted for\x20
      income & diet.
CI  - Copyright nobody.
FAU - Müller, Jörg
AU  - Müller J
FAU - van der Roe, R.A.
AU  - van der Roe RA
PT  - Journal Article
TA  - Inv J
JT  - Invented Journal
CIN - Inv J. 2020. doi: 10.0000/other. PMID: 10000009
"""

ZOTERO_BIB = r"""
@article{muller_tea_2019,
	title = {Tea and {gout} in an invented cohort},
	volume = {4},
	doi = {10.0000/Tea\_1},
	abstract = {Gout rose by 5\% with age (p {\textless} 0.05). We adjusted for income \& diet.},
	number = {2},
	journal = {Invented Journal},
	author = {M{\"u}ller, J{\"o}rg and R.A. van der Roe},
	month = mar,
	year = {2019},
	pmid = {10000001},
	pages = {11--19},
}
"""

ENDNOTE_BIB = f"""\
@article{{RN16,
   author = {{Müller, Jörg and van der Roe, R.A.}},
   title = {{{TITLE}}},
   journal = {{Invented Journal}},
   volume = {{4}},
   number = {{2}},
   pages = {{11-19}},
   abstract = {{{ABSTRACT}}},
   DOI = {{10.0000/Tea_1}},
   url = {{https://www.ncbi.nlm.nih.gov/pubmed/10000001}},
   year = {{2019}},
   type = {{Journal Article}}
}}
"""


def ris(**tags):
    lines = "".join(f"{tag}  - {value}\n" for tag, value in tags.items())
    return f"TY  - JOUR\n{lines}ER  - \n"


def read(text, name="export.txt"):
    return read_sources([Upload(name, text.encode())])


def only(reading):
    assert reading.problems == ()
    (source,) = reading.sources
    return source


def sentences(source):
    return [sentence for passage in source.passages for sentence in passage.sentences]

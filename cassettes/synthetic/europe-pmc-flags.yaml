interactions:
- request:
    body: ''
    headers: {}
    method: GET
    uri: http://127.0.0.1/europepmc/webservices/rest/search?query=TITLE_ABS%3A%22tea%22+AND+TITLE_ABS%3A%22gout%22&format=json&resultType=core&pageSize=25&cursorMark=%2A
  response:
    body:
      string: '{"version": "6.9", "hitCount": 6, "resultList": {"result": [{"id":
        "10000001", "source": "MED", "pmid": "10000001", "doi": "10.0000/invented.1",
        "title": "Invented study 1 of tea and gout.", "authorString": "Doe J, Roe
        R.", "pubYear": "2019", "journalInfo": {"volume": "4", "issue": "2", "journal":
        {"title": "Invented journal"}}, "pageInfo": "1-9", "abstractText": "<h4>Methods</h4>We
        adjusted for age and income.", "pubTypeList": {"pubType": ["Retracted Publication",
        "Journal Article"]}}, {"id": "10000002", "source": "MED", "pmid": "10000002",
        "doi": "10.0000/invented.2", "title": "Invented study 2 of tea and gout.",
        "authorString": "Doe J, Roe R.", "pubYear": "2019", "journalInfo": {"volume":
        "4", "issue": "2", "journal": {"title": "Invented journal"}}, "pageInfo":
        "1-9", "abstractText": "<h4>Methods</h4>We adjusted for age and income.",
        "pubTypeList": {"pubType": ["Journal Article"]}, "commentCorrectionList":
        {"commentCorrection": [{"id": "10000099", "type": "Retraction in"}]}}, {"id":
        "10000003", "source": "MED", "pmid": "10000003", "doi": "10.0000/invented.3",
        "title": "Invented study 3 of tea and gout.", "authorString": "Doe J, Roe
        R.", "pubYear": "2019", "journalInfo": {"volume": "4", "issue": "2", "journal":
        {"title": "Invented journal"}}, "pageInfo": "1-9", "abstractText": "<h4>Methods</h4>We
        adjusted for age and income.", "pubTypeList": {"pubType": ["Journal Article"]},
        "commentCorrectionList": {"commentCorrection": [{"id": "10000099", "type":
        "Expression of concern in"}]}}, {"id": "10000004", "source": "MED", "pmid":
        "10000004", "doi": "10.0000/invented.4", "title": "Invented study 4 of tea
        and gout.", "authorString": "Doe J, Roe R.", "pubYear": "2019", "journalInfo":
        {"volume": "4", "issue": "2", "journal": {"title": "Invented journal"}}, "pageInfo":
        "1-9", "abstractText": "<h4>Methods</h4>We adjusted for age and income.",
        "pubTypeList": {"pubType": ["Retraction of publication"]}}, {"id": "10000005",
        "source": "MED", "pmid": "10000005", "doi": "10.0000/invented.5", "title":
        "Invented study 5 of tea and gout.", "authorString": "Doe J, Roe R.", "pubYear":
        "2019", "journalInfo": {"volume": "4", "issue": "2", "journal": {"title":
        "Invented journal"}}, "pageInfo": "1-9", "abstractText": "<h4>Methods</h4>We
        adjusted for age and income.", "pubTypeList": {"pubType": ["Journal Article"]},
        "commentCorrectionList": {"commentCorrection": [{"id": "10000099", "type":
        "Retraction of"}]}}, {"id": "PPR6", "source": "PPR", "doi": "10.0000/invented.6",
        "title": "Invented study 6 of tea and gout.", "authorString": "Doe J, Roe
        R.", "pubYear": "2019", "pageInfo": "1-9", "abstractText": "<h4>Methods</h4>We
        adjusted for age and income.", "pubTypeList": {"pubType": ["Journal Article"]}}]}}'
    headers:
      content-length:
      - '2722'
      content-type:
      - application/json
    status:
      code: 200
      message: OK
version: 1

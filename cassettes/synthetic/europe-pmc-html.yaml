interactions:
- request:
    body: ''
    headers: {}
    method: GET
    uri: http://127.0.0.1/europepmc/webservices/rest/search?query=TITLE_ABS%3A%22tea%22+AND+TITLE_ABS%3A%22gout%22&format=json&resultType=core&pageSize=25&cursorMark=%2A
  response:
    body:
      string: '{"version": "6.9", "hitCount": 1, "resultList": {"result": [{"id":
        "10000001", "source": "MED", "pmid": "10000001", "doi": "10.0000/invented.1",
        "title": "Invented study 1 of tea and gout.", "authorString": "Doe J, Roe
        R.", "pubYear": "2019", "journalInfo": {"volume": "4", "issue": "2", "journal":
        {"title": "Invented journal"}}, "pageInfo": "1-9", "abstractText": "<h4>Study
        design</h4>We counted 10<sup>3</sup> <i>cups</i> &amp; pots.<h4>Results</h4>Gout
        rose (p<0.05) if a<b and c>d held. R&notes had p &lt; 1.", "pubTypeList":
        {"pubType": ["Journal Article"]}}]}}'
    headers:
      content-length:
      - '568'
      content-type:
      - application/json
    status:
      code: 200
      message: OK
version: 1

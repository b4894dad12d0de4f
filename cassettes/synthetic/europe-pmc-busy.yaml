interactions:
- request:
    body: ''
    headers: {}
    method: GET
    uri: http://127.0.0.1/europepmc/webservices/rest/search?query=TITLE_ABS%3A%22tea%22+AND+TITLE_ABS%3A%22gout%22&format=json&resultType=core&pageSize=25&cursorMark=%2A
  response:
    body:
      string: ''
    headers:
      content-length:
      - '0'
      content-type:
      - application/json
      retry-after:
      - '7'
    status:
      code: 429
      message: Too Many Requests
- request:
    body: ''
    headers: {}
    method: GET
    uri: http://127.0.0.1/europepmc/webservices/rest/search?query=TITLE_ABS%3A%22tea%22+AND+TITLE_ABS%3A%22gout%22&format=json&resultType=core&pageSize=25&cursorMark=%2A
  response:
    body:
      string: ''
    headers:
      content-length:
      - '0'
      content-type:
      - application/json
    status:
      code: 502
      message: Bad Gateway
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
        {"title": "Invented journal"}}, "pageInfo": "1-9", "abstractText": "<h4>Methods</h4>We
        adjusted for age and income.", "pubTypeList": {"pubType": ["Journal Article"]}}]}}'
    headers:
      content-length:
      - '468'
      content-type:
      - application/json
    status:
      code: 200
      message: OK
version: 1

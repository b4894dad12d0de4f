interactions:
- request:
    body: ''
    headers: {}
    method: GET
    uri: http://127.0.0.1/europepmc/webservices/rest/search?query=TITLE_ABS%3A%22tea%22+AND+TITLE_ABS%3A%22gout%22&format=json&resultType=core&pageSize=25&cursorMark=%2A
  response:
    body:
      string: '{"errCode": 404, "errMsg": "Bad cursor"}'
    headers:
      content-length:
      - '40'
      content-type:
      - application/json
    status:
      code: 200
      message: OK
version: 1

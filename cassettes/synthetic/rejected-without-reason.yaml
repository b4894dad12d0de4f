version: 1
interactions:
- request:
    method: POST
    uri: http://127.0.0.1/v1/chat/completions
    body:
      model: stand-in
      stream: true
      messages:
      - role: user
        content: What causes both coffee drinking and cancer? Reply in JSON.
      max_tokens: 16384
      response_format:
        type: json_schema
        json_schema:
          name: reply
          strict: true
          schema:
            type: object
            properties:
              causes:
                type: array
                items:
                  $ref: '#/$defs/Cause'
            $defs:
              Cause:
                type: object
                properties:
                  name:
                    type: string
                  timing:
                    enum:
                    - before
                    - after
                    type: string
                required:
                - name
                - timing
                additionalProperties: false
            required:
            - causes
            additionalProperties: false
      seed: 1
      stream_options:
        include_usage: true
      temperature: 0
    headers:
      content-type:
      - application/json
  response:
    status:
      code: 400
      message: Bad Request
    headers:
      content-type:
      - application/json
    body:
      string: '{"error": {"message": "Request contains an invalid argument."}}'
- request:
    method: POST
    uri: http://127.0.0.1/v1/chat/completions
    body:
      model: stand-in
      stream: true
      messages:
      - role: user
        content: What causes both coffee drinking and cancer? Reply in JSON.
      max_tokens: 16384
      response_format:
        type: json_object
      seed: 1
      stream_options:
        include_usage: true
      temperature: 0
    headers:
      content-type:
      - application/json
  response:
    status:
      code: 400
      message: Bad Request
    headers:
      content-type:
      - application/json
    body:
      string: '{"error": {"message": "Request contains an invalid argument."}}'
- request:
    method: POST
    uri: http://127.0.0.1/v1/chat/completions
    body:
      model: stand-in
      messages:
      - role: user
        content: What causes both coffee drinking and cancer? Reply in JSON.
      max_tokens: 16384
      response_format:
        type: json_schema
        json_schema:
          name: reply
          strict: true
          schema:
            type: object
            properties:
              causes:
                type: array
                items:
                  $ref: '#/$defs/Cause'
            $defs:
              Cause:
                type: object
                properties:
                  name:
                    type: string
                  timing:
                    enum:
                    - before
                    - after
                    type: string
                required:
                - name
                - timing
                additionalProperties: false
            required:
            - causes
            additionalProperties: false
      seed: 1
      temperature: 0
    headers:
      content-type:
      - application/json
  response:
    status:
      code: 400
      message: Bad Request
    headers:
      content-type:
      - application/json
    body:
      string: '{"error": {"message": "Request contains an invalid argument."}}'
- request:
    method: POST
    uri: http://127.0.0.1/v1/chat/completions
    body:
      model: stand-in
      stream: true
      messages:
      - role: user
        content: What causes both coffee drinking and cancer? Reply in JSON.
      max_tokens: 16384
      seed: 1
      stream_options:
        include_usage: true
      temperature: 0
    headers:
      content-type:
      - application/json
  response:
    status:
      code: 400
      message: Bad Request
    headers:
      content-type:
      - application/json
    body:
      string: '{"error": {"message": "Request contains an invalid argument."}}'
- request:
    method: POST
    uri: http://127.0.0.1/v1/chat/completions
    body:
      model: stand-in
      stream: true
      messages:
      - role: user
        content: What causes both coffee drinking and cancer? Reply in JSON.
      max_completion_tokens: 16384
      response_format:
        type: json_schema
        json_schema:
          name: reply
          strict: true
          schema:
            type: object
            properties:
              causes:
                type: array
                items:
                  $ref: '#/$defs/Cause'
            $defs:
              Cause:
                type: object
                properties:
                  name:
                    type: string
                  timing:
                    enum:
                    - before
                    - after
                    type: string
                required:
                - name
                - timing
                additionalProperties: false
            required:
            - causes
            additionalProperties: false
    headers:
      content-type:
      - application/json
  response:
    status:
      code: 400
      message: Bad Request
    headers:
      content-type:
      - application/json
    body:
      string: '{"error": {"message": "Request contains an invalid argument."}}'
- request:
    method: POST
    uri: http://127.0.0.1/v1/chat/completions
    body:
      model: stand-in
      stream: true
      messages:
      - role: user
        content: What causes both coffee drinking and cancer? Reply in JSON.
      response_format:
        type: json_schema
        json_schema:
          name: reply
          strict: true
          schema:
            type: object
            properties:
              causes:
                type: array
                items:
                  $ref: '#/$defs/Cause'
            $defs:
              Cause:
                type: object
                properties:
                  name:
                    type: string
                  timing:
                    enum:
                    - before
                    - after
                    type: string
                required:
                - name
                - timing
                additionalProperties: false
            required:
            - causes
            additionalProperties: false
    headers:
      content-type:
      - application/json
  response:
    status:
      code: 400
      message: Bad Request
    headers:
      content-type:
      - application/json
    body:
      string: '{"error": {"message": "Request contains an invalid argument."}}'
- request:
    method: POST
    uri: http://127.0.0.1/v1/chat/completions
    body:
      model: stand-in
      stream: true
      messages:
      - role: user
        content: What causes both coffee drinking and cancer? Reply in JSON.
    headers:
      content-type:
      - application/json
  response:
    status:
      code: 400
      message: Bad Request
    headers:
      content-type:
      - application/json
    body:
      string: '{"error": {"message": "Request contains an invalid argument."}}'
- request:
    method: POST
    uri: http://127.0.0.1/v1/chat/completions
    body:
      model: stand-in
      messages:
      - role: user
        content: What causes both coffee drinking and cancer? Reply in JSON.
    headers:
      content-type:
      - application/json
  response:
    status:
      code: 400
      message: Bad Request
    headers:
      content-type:
      - application/json
    body:
      string: '{"error": {"message": "Request contains an invalid argument."}}'
- request:
    method: POST
    uri: http://127.0.0.1/v1/chat/completions
    body:
      model: stand-in
      stream: true
      messages:
      - role: user
        content: What causes both coffee drinking and cancer? Reply in JSON.
      max_tokens: 16384
      response_format:
        type: json_schema
        json_schema:
          name: reply
          strict: true
          schema:
            type: object
            properties:
              causes:
                type: array
                items:
                  $ref: '#/$defs/Cause'
            $defs:
              Cause:
                type: object
                properties:
                  name:
                    type: string
                  timing:
                    enum:
                    - before
                    - after
                    type: string
                required:
                - name
                - timing
                additionalProperties: false
            required:
            - causes
            additionalProperties: false
      seed: 1
      stream_options:
        include_usage: true
      temperature: 0
    headers:
      content-type:
      - application/json
  response:
    status:
      code: 200
      message: OK
    headers:
      content-type:
      - text/event-stream
    body:
      string: |+
        data: {"model": "stand-in", "choices": [{"index": 0, "delta": {"content": "{\"causes\": [{\"name\": \"smoking\"}]}", "role": "assistant"}, "finish_reason": null}]}

        data: {"model": "stand-in", "choices": [{"index": 0, "delta": {}, "finish_reason": "stop"}]}

        data: [DONE]

...

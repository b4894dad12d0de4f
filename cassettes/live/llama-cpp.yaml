version: 1
interactions:
- request:
    method: POST
    uri: http://127.0.0.1/v1/chat/completions
    body:
      model: gemma-3-270m
      stream: true
      messages:
      - role: user
        content: What causes both coffee drinking and cancer? Reply in JSON.
      max_tokens: 100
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
      code: 500
      message: Internal Server Error
    headers:
      content-type:
      - application/json
    body:
      string: '{"error":{"message":"1 validation error:\n  {''type'': ''literal_error'', ''loc'': (''body'',
        ''response_format'', ''type''), ''msg'': \"Input should be ''text'' or ''json_object''\", ''input'':
        ''json_schema'', ''ctx'': {''expected'': \"''text'' or ''json_object''\"}}\n\n  File \"site-packages/llama_cpp/server/app.py\",
        line 376, in create_chat_completion\n    POST /v1/chat/completions","type":"internal_server_error","param":null,"code":null}}'
- request:
    method: POST
    uri: http://127.0.0.1/v1/chat/completions
    body:
      model: gemma-3-270m
      stream: true
      messages:
      - role: user
        content: What causes both coffee drinking and cancer? Reply in JSON.
      max_tokens: 100
      response_format:
        type: json_object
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
      - text/event-stream; charset=utf-8
    body:
      string: |+
        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"role": "assistant"}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": "{"}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": " "}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": "\""}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": "cause"}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": "s"}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": "\":"}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": " ["}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": "{\""}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": "name"}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": "\":"}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": " \""}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": "coffee"}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": " drinking"}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": "\","}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": " \""}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": "t"}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": "imi"}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": "ng"}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": "\":"}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": " \""}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": "a"}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": "ft"}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": "e"}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": "r"}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": "\"},"}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": " {\""}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": "name"}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": "\":"}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": " \""}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": "cancer"}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": "\","}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": " \""}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": "t"}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": "imi"}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": "ng"}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": "\":"}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": " \""}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": "a"}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": "ft"}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": "e"}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": "r"}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": "\"},"}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": " {\""}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": "name"}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": "\":"}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": " \""}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": "coffee"}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": " drinking"}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": "\","}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": " \""}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": "t"}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": "imi"}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": "ng"}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": "\":"}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": " \""}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": "a"}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": "ft"}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": "e"}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": "r"}, "logprobs": null, "finish_reason": null}]}

        : ping - 2026-12-20 04:47:26.053360+00:00

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": "\"},"}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": " {\""}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": "name"}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": "\":"}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": " \""}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": "cancer"}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": "\","}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": " \""}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": "t"}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": "imi"}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": "ng"}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": "\":"}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": " \""}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": "a"}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": "ft"}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": "e"}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": "r"}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": "\""}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": "}]}"}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": " "}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-79b29c7f-e748-40d0-837b-a63a333bf9b0", "model": "gemma-3-270m", "created": 1797742031, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {}, "logprobs": null, "finish_reason": "stop"}]}

        data: [DONE]

- request:
    method: POST
    uri: http://127.0.0.1/v1/chat/completions
    body:
      model: gemma-3-270m
      stream: true
      messages:
      - role: user
        content: What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking
          and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes
          both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.
      max_tokens: 100
      response_format:
        type: json_object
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
      - text/event-stream; charset=utf-8
    body:
      string: ''
- request:
    method: POST
    uri: http://127.0.0.1/v1/chat/completions
    body:
      model: gemma-3-270m
      messages:
      - role: user
        content: What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking
          and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes
          both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What causes both coffee
          drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer? Reply in JSON.What
          causes both coffee drinking and cancer? Reply in JSON.What causes both coffee drinking and cancer?
          Reply in JSON.
      max_tokens: 100
      response_format:
        type: json_object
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
      string: '{"error":{"message":"This model''s maximum context length is 1536 tokens. However, you
        requested 2510 tokens (2410 in the messages, 100 in the completion). Please reduce the length
        of the messages or completion.","type":"invalid_request_error","param":"messages","code":"context_length_exceeded"}}'
- request:
    method: POST
    uri: http://127.0.0.1/v1/chat/completions
    body:
      model: gemma-3-270m
      stream: true
      messages:
      - role: user
        content: What causes both coffee drinking and cancer? Reply in JSON.
      max_tokens: 4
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
      code: 500
      message: Internal Server Error
    headers:
      content-type:
      - application/json
    body:
      string: '{"error":{"message":"1 validation error:\n  {''type'': ''literal_error'', ''loc'': (''body'',
        ''response_format'', ''type''), ''msg'': \"Input should be ''text'' or ''json_object''\", ''input'':
        ''json_schema'', ''ctx'': {''expected'': \"''text'' or ''json_object''\"}}\n\n  File \"site-packages/llama_cpp/server/app.py\",
        line 376, in create_chat_completion\n    POST /v1/chat/completions","type":"internal_server_error","param":null,"code":null}}'
- request:
    method: POST
    uri: http://127.0.0.1/v1/chat/completions
    body:
      model: gemma-3-270m
      stream: true
      messages:
      - role: user
        content: What causes both coffee drinking and cancer? Reply in JSON.
      max_tokens: 4
      response_format:
        type: json_object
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
      - text/event-stream; charset=utf-8
    body:
      string: |+
        data: {"id": "chatcmpl-124f388f-5e9b-4372-a74e-4614d1a6a8a3", "model": "gemma-3-270m", "created": 1797742051, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"role": "assistant"}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-124f388f-5e9b-4372-a74e-4614d1a6a8a3", "model": "gemma-3-270m", "created": 1797742051, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": "{"}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-124f388f-5e9b-4372-a74e-4614d1a6a8a3", "model": "gemma-3-270m", "created": 1797742051, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": " "}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-124f388f-5e9b-4372-a74e-4614d1a6a8a3", "model": "gemma-3-270m", "created": 1797742051, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": "\""}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-124f388f-5e9b-4372-a74e-4614d1a6a8a3", "model": "gemma-3-270m", "created": 1797742051, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {"content": "cause"}, "logprobs": null, "finish_reason": null}]}

        data: {"id": "chatcmpl-124f388f-5e9b-4372-a74e-4614d1a6a8a3", "model": "gemma-3-270m", "created": 1797742051, "object": "chat.completion.chunk", "choices": [{"index": 0, "delta": {}, "logprobs": null, "finish_reason": "length"}]}

        data: [DONE]

...

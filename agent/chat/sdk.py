"""The openai SDK's client, set up to send only what an `Address` holds. Slow to import."""

import weakref

import openai

from .address import Address
from .network import open_client


class Client(openai.OpenAI):
    def __init__(self, address: Address, timeout: float) -> None:
        self._address = address
        self.http = open_client(address.url, timeout)
        weakref.finalize(self, self.http.close)
        super().__init__(
            base_url=address.url,
            default_query=address.query,
            api_key="unused",  # The SDK insists on one, but each request sets its own header.
            timeout=timeout,
            max_retries=0,
            http_client=self.http,
        )
        # The SDK imports these at first use, which would be while the user waits.
        self.streaming_chat = self.chat.completions.with_streaming_response
        self.streaming_models = self.models.with_streaming_response

    @property
    def default_headers(self) -> dict[str, str | openai.Omit]:
        """The SDK's own would add an organisation, a project and more from the environment."""
        return {
            "accept": "application/json",
            "content-type": "application/json",
            "user-agent": self.user_agent,
            **self._address.headers,
        }

    @property
    def sign_in(self) -> dict[str, str | openai.Omit]:
        """The header for each request. To send no key, the SDK must be told so each time."""
        return {"Authorization": self._address.headers.get("authorization", openai.omit)}

"""Which proposer a user's options ask for."""

from collections.abc import Callable
from dataclasses import dataclass, field

from ..errors import InputError, ModelError
from ..examples import demo_study
from ..study.study import Study
from .base import Proposer
from .diagram import DiagramProposer

HOW_TO_CONNECT = (
    "No model is connected, so you answer each question yourself. For proposals, pass --model NAME "
    "with OPENAI_API_KEY or OPENAI_BASE_URL set, or --model paste to use any chat window."
)
_LIST_TIMEOUT = 15


@dataclass(frozen=True)
class Preset:
    name: str
    base_url: str
    needs_key: bool


PRESETS = (
    Preset("OpenAI", "https://api.openai.com/v1", needs_key=True),
    Preset("Anthropic", "https://api.anthropic.com/v1", needs_key=True),
    Preset("Gemini", "https://generativelanguage.googleapis.com/v1beta/openai", needs_key=True),
    Preset("OpenRouter", "https://openrouter.ai/api/v1", needs_key=True),
    Preset("Groq", "https://api.groq.com/openai/v1", needs_key=True),
    Preset("DeepSeek", "https://api.deepseek.com/v1", needs_key=True),
    Preset("Ollama", "http://localhost:11434/v1", needs_key=False),
    Preset("LM Studio", "http://localhost:1234/v1", needs_key=False),
    Preset("llama.cpp", "http://localhost:8080/v1", needs_key=False),
    Preset("vLLM or llama-cpp-python", "http://localhost:8000/v1", needs_key=False),
)


@dataclass(frozen=True)
class ModelChoice:
    model: str = ""
    """One name, several separated by commas, "paste", or nothing."""
    model_name: str = ""
    """For "paste": the model behind the chat window, as the user states it."""
    samples: int = 1
    second_look: bool = True
    base_url: str | None = None
    """If given, no key or header from the environment is sent: only `api_key`."""
    timeout: float = 180
    """Seconds of silence after which a call is given up."""
    max_reply_tokens: int | None = None
    """None: a generous cap, lowered where the server asks for that."""
    temperature: str = ""
    """A number, "none" to leave it to the server, or nothing for our default."""
    api_key: str | None = field(default=None, repr=False)
    azure: bool = False
    """Whether `base_url` leads to Azure, even if it does not look so."""
    on_sign_in: Callable[[bool], None] = field(default=lambda accepted: None, repr=False)
    """Told True when the server gives a reply, and False when it refuses the key."""

    @property
    def is_server(self) -> bool:
        """Whether proposals can be had with nobody present."""
        return self.model.strip(" ,") not in ("", "none", "paste")


def list_models(choice: ModelChoice) -> list[str]:
    """The sorted names of the server's models, or ModelError: so also a test of the connection."""
    from ..chat.address import find_address
    from ..chat.transport import Transport

    try:
        address = find_address(choice.base_url, choice.api_key, choice.azure)
    except InputError as error:
        raise ModelError(str(error)) from None
    return Transport(address, min(choice.timeout, _LIST_TIMEOUT), choice.on_sign_in).list_models()


def choose_proposer(study: Study, choice: ModelChoice) -> Proposer | None:
    """The study's diagram if it has one, else the chosen model. None: the person answers."""
    if study.diagram:
        is_demo = study.diagram == demo_study().diagram
        return DiagramProposer("the bundled demo diagram") if is_demo else DiagramProposer()
    names = [name.strip() for name in choice.model.split(",") if name.strip()]
    if names in ([], ["none"]):
        return None

    from ..chat.paste import PasteChat
    from ..chat.server import ServerChat
    from .model import ModelProposer

    if "paste" not in names:
        chats = [
            ServerChat(
                name,
                base_url=choice.base_url,
                api_key=choice.api_key,
                timeout=choice.timeout,
                max_reply_tokens=choice.max_reply_tokens,
                temperature=choice.temperature,
                azure=choice.azure,
                on_sign_in=choice.on_sign_in,
            )
            for name in names
        ]
        return ModelProposer(chats, choice.samples, choice.second_look)
    if len(names) > 1:
        raise InputError("--model paste cannot be combined with other models.")
    if not choice.model_name.strip():
        raise InputError(
            "Say which model you will paste into, with --model-name: the log needs it."
        )
    return ModelProposer([PasteChat(choice.model_name.strip())], choice.samples, choice.second_look)

"""Which proposer a user's options ask for."""

from dataclasses import dataclass, field

from ..errors import InputError
from ..examples import demo_study
from ..study.study import Study
from .base import Proposer
from .diagram import DiagramProposer

HOW_TO_CONNECT = (
    "No model is connected, so you answer each question yourself. For proposals, pass --model NAME "
    "with OPENAI_API_KEY or OPENAI_BASE_URL set, or --model paste to use any chat window."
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
    timeout: float = 180
    """Seconds of silence after which a call is given up."""
    max_reply_tokens: int | None = None
    """None: a generous cap, lowered where the server asks for that."""
    temperature: str = ""
    """A number, "none" to leave it to the server, or nothing for our default."""
    api_key: str | None = field(default=None, repr=False)

    @property
    def is_server(self) -> bool:
        """Whether proposals can be had with nobody present."""
        return self.model.strip(" ,") not in ("", "none", "paste")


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
            ServerChat(name, base_url=choice.base_url, timeout=choice.timeout) for name in names
        ]
        return ModelProposer(chats, choice.samples, choice.second_look)
    if len(names) > 1:
        raise InputError("--model paste cannot be combined with other models.")
    if not choice.model_name.strip():
        raise InputError(
            "Say which model you will paste into, with --model-name: the log needs it."
        )
    return ModelProposer([PasteChat(choice.model_name.strip())], choice.samples, choice.second_look)

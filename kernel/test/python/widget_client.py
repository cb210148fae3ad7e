"""A front end without a screen: it runs cells, keeps the widgets' state, and moves controls."""

import json
import time
from dataclasses import dataclass
from typing import Any, Callable

from jupyter_client.manager import KernelManager

Json = dict[str, Any]
VIEW = "application/vnd.jupyter.widget-view+json"
PATIENCE = 90


@dataclass
class Panel:
    """The ids of the widgets of one call of interact, and the id of its still copy."""

    controls: list[str]
    status: str
    output: str
    box: str
    still: str


class WidgetClient:
    def __init__(self, **settings: str) -> None:
        self.manager = KernelManager(kernel_name="texturelab", **settings)
        self.manager.start_kernel()
        self.client = self.manager.client()
        self.client.start_channels()
        try:
            self.client.wait_for_ready(timeout=PATIENCE)
        except RuntimeError:
            self.close()
            raise
        self.widgets: dict[str, Json] = {}
        self.displays: dict[str, Json] = {}
        self.messages: list[Json] = []

    def close(self) -> None:
        self.client.stop_channels()
        self.manager.shutdown_kernel(now=True)

    def send(self, kind: str, content: Json, metadata: Json | None = None) -> str:
        message = self.client.session.msg(kind, content, metadata=metadata)
        self.client.shell_channel.send(message)
        return message["header"]["msg_id"]

    def start(self, code: str, cell: str | None = None, stdin: bool = True, deleted: tuple[str, ...] = ()) -> str:
        content = {"code": code, "silent": False, "allow_stdin": stdin, "stop_on_error": False}
        return self.send("execute_request", content, {"cellId": cell, "deletedCells": deleted} if cell else {})

    def answers(self, request: str) -> list[Json]:
        return [m for m in self.messages if m["parent_header"].get("msg_id") == request]

    def finish(self, request: str) -> list[Json]:
        self.until(lambda: any(m["content"].get("execution_state") == "idle" for m in self.answers(request)))
        return self.answers(request)

    def run(self, code: str) -> str:
        """The text of what a cell shows, prints or throws."""
        return text([m["content"] for m in self.finish(self.start(code))])

    def interact(self, code: str, cell: str | None = None) -> Panel:
        shown = [m["content"] for m in self.finish(self.start(code, cell))]
        assert VIEW in str(shown), shown
        view, still = [content for content in shown if "transient" in content][-2:]
        box = view["data"][VIEW]["model_id"]
        *controls, status, output = (child.removeprefix("IPY_MODEL_") for child in self.widgets[box]["children"])
        return Panel(controls, status, output, box, still["transient"]["display_id"])

    def move(self, control: str, value: Any, trait: str = "value") -> str:
        data = {"method": "update", "state": {trait: value}, "buffer_paths": []}
        return self.send("comm_msg", {"comm_id": control, "data": data})

    def shown(self, panel: Panel) -> str:
        return text(self.widgets[panel.output]["outputs"])

    def await_text(self, panel: Panel, wanted: str) -> None:
        self.until(lambda: wanted in self.shown(panel))

    def until(self, condition: Callable[[], Any]) -> None:
        deadline = time.monotonic() + PATIENCE
        while not condition():
            assert time.monotonic() < deadline, json.dumps(self.widgets)[:2000]
            self.receive(self.client.get_iopub_msg(timeout=PATIENCE))

    def receive(self, message: Json) -> None:
        self.messages.append(message)
        content = message["content"]
        if message["msg_type"] == "comm_open":
            self.widgets[content["comm_id"]] = dict(content["data"]["state"])
        elif message["msg_type"] == "comm_msg":
            self.widgets[content["comm_id"]].update(content["data"]["state"])
        elif content.get("transient"):
            self.displays[content["transient"]["display_id"]] = content["data"]
        elif message["msg_type"] == "comm_close":
            self.widgets.pop(content["comm_id"], None)


def text(outputs: list[Json]) -> str:
    parts = (
        output.get("text") or output.get("data", {}).get("text/plain") or "\n".join(output.get("traceback", []))
        for output in outputs
    )
    return "\n".join(part.rstrip("\n") for part in parts if part)

"""A scripted model on loopback, behind the protocols of OpenAI, Anthropic and Ollama."""

import json
from contextlib import suppress
from dataclasses import dataclass, field
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from threading import Event, Thread

TOKENS_IN, TOKENS_OUT = 100, 10


@dataclass
class Says:
    text: str = ""
    calls: list = field(default_factory=list)


@dataclass
class Fails:
    status: int = 200
    body: str = '{"error": {"message": "no"}}'
    drips: bool = False
    """Sends a blank now and then, and never ends."""


def calls(tool, **arguments):
    return Says(calls=[(tool, arguments)])


class Seen:
    """A request, as the model would read it."""

    def __init__(self, body):
        self.texts = [text for sent in body["messages"] for text in _texts(sent.get("content"))]
        parts = [json.loads(text) for text in self.texts if text.startswith('{"')]
        self.values = parts[-1]["values"]
        self.results = [*parts[0]["results"], *parts[1:]]

    def handle(self, role, value=None):
        fitting = (h for h, v in self.values.items() if v["role"] == role)
        return next(h for h in fitting if value in (None, self.values[h]["value"]))

    def placeholder(self, shown):
        offered = (each for result in self.results for each in result["placeholders"].items())
        return next(name for name, text in offered if shown in text)


class Provider(ThreadingHTTPServer):
    """Plays its script: each step a response, or a function of the request. The last repeats."""

    def __init__(self):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.url = f"http://127.0.0.1:{self.server_port}"
        self.closing = Event()
        self.play(Says())
        Thread(target=self.serve_forever, args=(0.01,), daemon=True).start()

    def play(self, *script):
        self.script, self.seen = script, []

    def close(self):
        self.closing.set()
        self.shutdown()
        self.server_close()


class _Handler(BaseHTTPRequestHandler):
    def do_POST(self):
        provider = self.server
        seen = Seen(json.loads(self.rfile.read(int(self.headers["Content-Length"]))))
        step = provider.script[min(len(provider.seen), len(provider.script) - 1)]
        provider.seen.append(seen)
        step = step(seen) if callable(step) else step
        if isinstance(step, Says):
            protocol = {"completions": _openai, "messages": _anthropic, "chat": _ollama}
            step = Fails(200, json.dumps(protocol[self.path.rpartition("/")[2]](step)))
        self.send_response(step.status)
        self.send_header("Content-Type", "application/json")
        self.end_headers()
        with suppress(ConnectionError):
            while step.drips and not provider.closing.wait(0.05):
                self.wfile.write(b" ")
            self.wfile.write(step.body.encode())

    def log_message(self, *arguments):
        pass


def _texts(content):
    if isinstance(content, list):
        return [t for block in content for t in _texts(block.get("text") or block.get("content"))]
    return [content] if content else []


def _openai(says):
    requests = [
        {
            "id": "same",
            "type": "function",
            "function": {"name": n, "arguments": a if isinstance(a, str) else json.dumps(a)},
        }
        for n, a in says.calls
    ]
    message = {"role": "assistant", "content": says.text, "tool_calls": requests or None}
    return {
        "id": "same",
        "object": "chat.completion",
        "model": "scripted",
        "choices": [{"index": 0, "message": message, "finish_reason": "stop"}],
        "usage": {"prompt_tokens": TOKENS_IN, "completion_tokens": TOKENS_OUT},
    }


def _anthropic(says):
    uses = [{"type": "tool_use", "id": "same", "name": n, "input": a} for n, a in says.calls]
    return {
        "id": "same",
        "type": "message",
        "role": "assistant",
        "model": "scripted",
        "content": uses or [{"type": "text", "text": says.text}],
        "stop_reason": "tool_use" if uses else "end_turn",
        "usage": {"input_tokens": TOKENS_IN, "output_tokens": TOKENS_OUT},
    }


def _ollama(says):
    requests = [{"function": {"name": n, "arguments": a}} for n, a in says.calls]
    return {
        "model": "scripted",
        "message": {"role": "assistant", "content": says.text, "tool_calls": requests},
        "done": True,
        "done_reason": "stop",
        "prompt_eval_count": TOKENS_IN,
        "eval_count": TOKENS_OUT,
    }

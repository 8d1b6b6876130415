"""What one server counts, for Prometheus."""

from prometheus_client import CollectorRegistry, Counter, Histogram, ProcessCollector

from assistant.reply import Reply

_SECONDS = (0.01, 0.02, 0.04, 0.1, 0.3, 1, 3, 10, 30, 100)


class Metrics:
    def __init__(self) -> None:
        self.registry = registry = CollectorRegistry()
        ProcessCollector(registry=registry)
        self._requests = Histogram(
            "gearwise_request_seconds",
            "Time to answer an HTTP request",
            ("method", "route", "status"),
            buckets=_SECONDS,
            registry=registry,
        )
        self._turns = Histogram(
            "gearwise_turn_seconds",
            "Time to answer and store a turn",
            ("status", "planner"),
            buckets=_SECONDS,
            registry=registry,
        )
        self._tokens = Counter(
            "gearwise_model_tokens", "Language model tokens", ("direction",), registry=registry
        )
        self._refusals = Counter(
            "gearwise_guard_refusals", "Model outputs that a guard refused", registry=registry
        )

    def count_request(self, method: str, route: str, status: int, seconds: float) -> None:
        self._requests.labels(method, route, status).observe(seconds)

    def count_turn(self, reply: Reply, seconds: float) -> None:
        self._turns.labels(reply.status, reply.planner).observe(seconds)
        if reply.usage:
            self._tokens.labels("input").inc(reply.usage.input_tokens)
            self._tokens.labels("output").inc(reply.usage.output_tokens)
            self._refusals.inc(reply.usage.guard_refusals)

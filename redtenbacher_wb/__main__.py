import signal
import sys


def run() -> int:
    """The imports take a moment too, in which Ctrl-C must end it as quietly."""
    # Unwinding stops the workers and removes their drafts.
    signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    try:
        from redtenbacher_wb.cli.main import main
    except KeyboardInterrupt:
        return 130
    return main()


if __name__ == "__main__":
    sys.exit(run())

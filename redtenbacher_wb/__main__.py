import sys

from redtenbacher_wb.cli.main import main

if __name__ == "__main__":
    sys.exit(main())

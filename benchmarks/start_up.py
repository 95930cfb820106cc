"""A cold check of the cabin, against importing the libraries alone; and its peak memory."""

import os
import sys

from timing import CABIN, TIMBERLINT, command, compile_bytecode, medians, peak_megabytes, report

if __name__ == "__main__":
    compile_bytecode()
    libraries = command(sys.executable, "-c", "from pydantic import BaseModel; import yaml, click, jinja2")
    check = command(TIMBERLINT, "check", CABIN)
    base, cold = medians(libraries, check, rounds=21)
    report("Cold check over importing the libraries", cold / base, 2.2)
    print(f"  That is {cold:.2f} s.")
    report("Peak memory, MB", peak_megabytes(TIMBERLINT, "check", CABIN)[1], 100)
    os.environ["TIMBERLINT_CACHE"] = "off"
    base, first = medians(libraries, check)
    print(f"The same on a first run, or with the cache off: {first / base:.2f}")

"""1,000 houses on two cores against one, and their memory against 100 houses'."""

import tempfile
from pathlib import Path

from timing import CABIN, TIMBERLINT, compile_bytecode, peak_megabytes, report

if __name__ == "__main__":
    compile_bytecode()
    with tempfile.TemporaryDirectory() as folder:
        for number in range(1000):
            file = Path(folder, str(number // 100), f"{number}.yaml")
            file.parent.mkdir(exist_ok=True)
            file.write_text(
                CABIN.read_text(encoding="utf-8").replace("Hollow", f"Hollow {number}"), encoding="utf-8"
            )
        one, two = (peak_megabytes(TIMBERLINT, "check", folder, "--jobs", jobs) for jobs in (1, 2))
        tenth = peak_megabytes(TIMBERLINT, "check", Path(folder, "0"))
    report("Speed on two cores over one", one[0] / two[0], 1.6, at_least=True)
    print(f"Memory for 1,000 houses over 100: {one[1] / tenth[1]:.2f}")
    print(f"1,000 houses take {one[0]:.0f} s on one core, and {two[0]:.0f} s on two.")

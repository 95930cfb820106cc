"""The cabin's HTML and PDF, against twice its text report plus one second."""

from timing import CABIN, TIMBERLINT, command, compile_bytecode, medians, report

if __name__ == "__main__":
    compile_bytecode()
    text, html, pdf = medians(
        *(command(TIMBERLINT, "check", CABIN, "--format", each) for each in ("text", "html", "pdf"))
    )
    report("HTML over (2 x text + 1 s)", html / (2 * text + 1), 1)
    report("PDF over (2 x text + 1 s)", pdf / (2 * text + 1), 1)

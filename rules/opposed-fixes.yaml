# Fixes that pull one thing in opposite directions. None of it changes a finding.
#
# Each entry has two sides. A side maps words of a fix to the words that replace them, where failures of both sides
# have the same subject. What is left helps each failure without harming the other.
#
#   of:     element, where the failures are of one element; or log, where they rest on one log type
#   joined: why the failures make one comment. Without it they stay apart.

- of: log
  joined: A change of species would help one of these and harm the other, while a thicker log helps both.
  sides:
    - thicker or lighter log: thicker log
    - thicker or denser log: thicker log

# Stronger and stiffer species are heavier.
- of: log
  sides:
    - thicker or lighter log: thicker log
    - stronger log: stronger log
      stiffer log: stiffer log
      stiffer or seasoned log: stiffer or seasoned log

- of: log
  sides:
    - ", or design the logs as green": ""
    - drier logs: drier logs
      seasoned log: seasoned log

- of: element
  joined: Moving the cut along the beam would help one of these and harm the other.
  sides:
    - ", move it nearer a support,": ""
    - ", move it away from the support,": ""

# The notch has to move, whatever its strength.
- of: element
  sides:
    - Move the notch out of the middle third: Move the notch out of the middle third
    - ", move it away from the support,": ""

- of: element
  sides:
    - Use a dowel from: Use a dowel from
    - more or larger dowels: enough dowels of a permitted size

"""Buildings in and out of workbooks, schedules, YAML and JSON."""

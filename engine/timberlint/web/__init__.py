"""The web page and the HTTP API. They store nothing, and read no file that a request names."""

"""``timberlint serve``"""

import gc
import socket
import threading
import webbrowser

import click

from timberlint.api.choices import Choices
from timberlint.api.messages import needing, refusal
from timberlint.cli import options
from timberlint.cli.output import tell


@click.command()
@click.option(
    "--port", type=click.IntRange(0, 65535), default=8000, show_default=True, help="0 takes any free port."
)
@click.option("--host", default="127.0.0.1", show_default=True, help="The address to listen on.")
@click.option(
    "--allow-host",
    "hosts",
    metavar="NAME",
    multiple=True,
    help="Also answer to this name, as behind a proxy.",
)
@click.option(
    "--max-body",
    type=click.IntRange(1, 64),
    default=16,
    show_default=True,
    metavar="MB",
    help="Largest upload.",
)
@click.option("--open", "opens", is_flag=True, help="Open the page in your browser.")
@options.rules
@options.waivers
@options.templates
@options.with_choices
def serve(port: int, host: str, hosts: tuple[str, ...], max_body: int, opens: bool, choices: Choices) -> None:
    """Serve the web page and the HTTP API."""
    with needing("web", "The web page"):
        import uvicorn

        from timberlint.web.app import create_app

    # Faulty rules or waivers are for whoever starts the server to hear of, not its users.
    choices.refuse_if_faulty()
    address = "127.0.0.1" if host in ("", "0.0.0.0") else host
    app = create_app(choices.settings, (address, *hosts), max_body * 2**20)
    try:
        listener = socket.create_server((host, port), backlog=256)
    except OSError as error:
        raise refusal(f"Cannot listen on {host} port {port}: {error.strerror}. Try another --port.") from None
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    url = f"http://{address}:{listener.getsockname()[1]}/"
    tell([f"Open {url} in a browser. Press Ctrl-C to stop."])
    if opens:
        # Some browsers do not return until they are closed.
        threading.Thread(target=webbrowser.open, args=(url,), daemon=True).start()
    gc.freeze()
    uvicorn.Server(uvicorn.Config(app, log_level="warning", server_header=False)).run([listener])

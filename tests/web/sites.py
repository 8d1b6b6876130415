"""A company's own web site, on a free loopback port."""

from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread


class Site(ThreadingHTTPServer):
    """Answers every request with `html`."""

    def __init__(self):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.url, self.html = f"http://127.0.0.1:{self.server_port}", ""
        Thread(target=self.serve_forever, daemon=True).start()

    def embed(self, server, language="en"):
        """Puts the widget on a page whose own styles would spoil it, and returns the address."""
        self.html = f"""<!doctype html><html lang="{language}"><title>Shop</title>
            <style>button, iframe {{ display: none }}</style>
            <main><h1>Shop</h1></main><script src="{server.url}/widget.js" async></script>"""
        return self.url

    def __exit__(self, *_):
        self.shutdown()
        self.server_close()


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        self.send_response(200)
        self.send_header("Content-Type", "text/html; charset=utf-8")
        self.end_headers()
        self.wfile.write(self.server.html.encode())

    def log_message(self, *_):
        pass

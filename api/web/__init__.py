"""The customer's chat, the support desk and the widget, as pages for a browser."""

// Runs in another company's page: a button that opens the chat in a frame.
// The server puts `settings` in front of this script.

const source = document.currentScript;
const address = (path) => new URL(path, source.src).href;
const wished = (source.dataset.language || document.documentElement.lang).slice(0, 2).toLowerCase();
const language = wished in settings.labels ? wished : "en";
const labels = settings.labels[language];
const element = (tag, properties) => Object.assign(document.createElement(tag), properties);

const frame = element("iframe", { title: settings.name, allow: "clipboard-write", hidden: true });
const button = element("button", { type: "button", textContent: labels.open, ariaExpanded: "false" });
button.addEventListener("click", () => {
  frame.src ||= address(`embed?lang=${language}`);
  frame.hidden = !frame.hidden;
  button.ariaExpanded = String(!frame.hidden);
  button.textContent = frame.hidden ? labels.open : labels.close;
  if (!frame.hidden) frame.focus();
});

// A shadow root keeps the site's styles and ours apart.
const host = element("gearwise-chat", { lang: language, hidden: true });
const style = (path, onload = null) => element("link", { rel: "stylesheet", href: address(path), onload });
const reveal = () => (host.hidden = false);
host.attachShadow({ mode: "open" }).append(style("brand.css"), style("static/widget/launcher.css", reveal), frame, button);

if (document.body) document.body.append(host);
else document.addEventListener("DOMContentLoaded", () => document.body.append(host));

import { fill, h } from "./dom.js";
import { icon } from "./icons.js";

const CONFIRMATION_MS = 2000;

async function copy(text) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // Pages served over plain HTTP have no clipboard API.
    const focused = document.activeElement;
    const holder = document.body.appendChild(h("textarea.unseen", null, text));
    holder.select();
    const copied = document.execCommand("copy");
    holder.remove();
    focused?.focus();
    return copied;
  }
}

/** `read` gives the text at the moment of the click. */
export function copyButton(t, read, label = t("copy")) {
  const button = h("button.button", { type: "button", "aria-live": "polite" }, icon("copy"), label);
  button.addEventListener("click", async () => {
    const copied = await copy(read());
    fill(button, icon(copied ? "tick" : "close"), t(copied ? "copied" : "not_copied"));
    setTimeout(() => fill(button, icon("copy"), label), CONFIRMATION_MS);
  });
  return button;
}

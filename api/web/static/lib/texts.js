// Interface texts. The page has one language; a reply's labels follow the reply's own.

const texts = JSON.parse(document.getElementById("texts").textContent);

export const language = document.documentElement.lang;

/** `translator("de")("source.lines", {first: 3, last: 5})` */
export function translator(code) {
  return (key, values = {}) => {
    const text = key.split(".").reduce((part, name) => part?.[name], texts[code]) ?? key;
    return typeof text === "string" ? text.replace(/\{(\w+)\}/g, (_, name) => values[name]) : text;
  };
}

export const t = translator(language);

export function formatNumber(value, code = language) {
  return value.toLocaleString(code, { useGrouping: false, maximumSignificantDigits: 6 });
}

export function formatTime(iso) {
  const regional = navigator.languages.find((code) => code.startsWith(language)) ?? language;
  return new Date(iso).toLocaleString(regional, { dateStyle: "medium", timeStyle: "short" });
}

document.getElementById("language").addEventListener("change", (event) => {
  const address = new URL(location);
  address.searchParams.set("lang", event.target.value);
  location.assign(address);
});

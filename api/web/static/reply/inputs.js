// What the user can change or answer without typing a sentence.
// `send(message, edits)` starts the next turn.

import { field, h } from "../lib/dom.js";
import { formatNumber } from "../lib/texts.js";

const NUMBER = /^-?(\d+([.,]\d+)?|[.,]\d+)$/;
const MAY_BE_GROUPED = /^-?[1-9]\d{0,2}([.,])\d{3}$/;

/** Null for what is no number, or could be two: "1.500" in German is refused, never guessed. */
function readNumber(text, language) {
  const written = text.replace("−", "-");
  const separator = MAY_BE_GROUPED.exec(written)?.[1];
  const isAmbiguous = separator && !formatNumber(0.5, language).includes(separator);
  return NUMBER.test(written) && !isAmbiguous ? Number(written.replace(",", ".")) : null;
}

function control(input, language) {
  if (input.options.length) {
    const option = ({ value, label }, index) =>
      h("option", { value: index, selected: value === input.value }, label);
    return h("select", null, input.options.map(option));
  }
  const value = typeof input.value === "number" ? formatNumber(input.value, language) : input.value;
  // A phone's decimal keypad has no minus sign, which temperatures need.
  const inputmode = input.unit !== null && !input.unit.startsWith("°") && "decimal";
  return h("input", { value, inputmode, autocomplete: "off", maxlength: 100 });
}

const withLabel = (input, text) => `${input.label}: ${text} ${input.unit ?? ""}`.trim();

function fieldEntry(input, language) {
  const element = control(input, language);
  const initial = element.value;
  const unit = input.unit && h("span.unit", null, input.unit);
  return {
    view: field(input.label, h("span.with-unit", null, element, unit)),
    change() {
      const text = element.value.trim();
      if (text === initial || text === "") return null;
      const typed = { label: text, value: input.unit === null ? text : readNumber(text, language) };
      const { label, value } = input.options.length ? input.options[text] : typed;
      return { slot: input.slot, value, said: withLabel(input, label), element };
    },
  };
}

function choices(question, onChoice) {
  const button = (option) =>
    h("button.choice", { type: "button", onclick: (event) => onChoice(option, event.target) }, option.label);
  return h("fieldset", null, h("legend", null, question.label), question.options.map(button));
}

/** Buttons that stay pressed, for a question that is one of several. */
function choiceEntry(question) {
  let chosen = null;
  const view = choices(question, (option, button) => {
    chosen = option === chosen ? null : option;
    for (const each of view.elements) each.ariaPressed = String(chosen !== null && each === button);
    button.form.dispatchEvent(new Event("input"));
  });
  for (const each of view.elements) each.ariaPressed = "false";
  const change = () =>
    chosen && { slot: question.slot, value: chosen.value, said: withLabel(question, chosen.label) };
  return { view, change };
}

function form(entries, action, { t, send }) {
  const changes = () => entries.map((entry) => entry.change()).filter(Boolean);
  const submit = h("button.button.primary", { disabled: true }, action);
  const oninput = () => {
    for (const element of submit.form.elements) element.setCustomValidity("");
    submit.disabled = !changes().length;
  };
  const onsubmit = (event) => {
    event.preventDefault();
    const unreadable = changes().find(({ value }) => value === null);
    if (unreadable) {
      unreadable.element.setCustomValidity(t("reply.not_a_number"));
      unreadable.element.reportValidity();
      return;
    }
    const edits = Object.fromEntries(changes().map(({ slot, value }) => [slot, value]));
    send(changes().map(({ said }) => said).join("; "), edits);
  };
  return h("form.inputs", { oninput, onsubmit }, entries.map(({ view }) => view), submit);
}

export function renderInputs(inputs, context) {
  const entries = inputs.map((input) => fieldEntry(input, context.language));
  return form(entries, context.t("reply.recalculate"), context);
}

/** A lone choice is answered by one click; several questions, together. Free text is typed. */
export function renderQuestions(questions, context) {
  const [first, ...others] = questions;
  if (first.options.length && !others.length) {
    return choices(first, ({ label, value }) => context.send(label, { [first.slot]: value }));
  }
  const entries = questions
    .filter((question) => question.options.length || question.unit !== null)
    .map((question) => (question.options.length ? choiceEntry(question) : fieldEntry(question, context.language)));
  return entries.length > 0 && form(entries, context.t("reply.go_on"), context);
}

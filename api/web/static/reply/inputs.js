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

function entry(input, language) {
  const element = control(input, language);
  const initial = element.value;
  const unit = input.unit && h("span.unit", null, input.unit);
  return {
    element,
    view: field(input.label, h("span.with-unit", null, element, unit)),
    isChanged: () => ![initial, ""].includes(element.value.trim()),
    read() {
      const text = element.value.trim();
      const option = input.options[text];
      const typed = input.unit === null ? text : readNumber(text, language);
      const said = `${input.label}: ${option?.label ?? text} ${input.unit ?? ""}`.trim();
      return { slot: input.slot, value: input.options.length ? option.value : typed, said, element };
    },
  };
}

export function inputsForm(inputs, action, { t, language, send }) {
  const entries = inputs.map((input) => entry(input, language));
  const submit = h("button.button.primary", { disabled: true }, action);
  const oninput = () => {
    entries.forEach(({ element }) => element.setCustomValidity(""));
    submit.disabled = !entries.some((each) => each.isChanged());
  };
  const onsubmit = (event) => {
    event.preventDefault();
    const changes = entries.filter((each) => each.isChanged()).map((each) => each.read());
    const unreadable = changes.find(({ value }) => value === null);
    if (unreadable) {
      unreadable.element.setCustomValidity(t("reply.not_a_number"));
      unreadable.element.reportValidity();
      return;
    }
    const edits = Object.fromEntries(changes.map(({ slot, value }) => [slot, value]));
    send(changes.map(({ said }) => said).join("; "), edits);
  };
  return h("form.inputs", { oninput, onsubmit }, entries.map(({ view }) => view), submit);
}

/** Buttons for each question with options, and one form for the numbers that are asked for. */
export function renderQuestions(questions, context) {
  const button = (slot, { value, label }) =>
    h("button.choice", { type: "button", onclick: () => context.send(label, { [slot]: value }) }, label);
  const choices = ({ slot, label, options }) =>
    h("fieldset", null, h("legend", null, label), options.map((option) => button(slot, option)));
  const numbers = questions.filter((q) => !q.options.length && q.unit !== null);
  return h(
    "div.questions",
    null,
    questions.filter((question) => question.options.length).map(choices),
    numbers.length > 0 && inputsForm(numbers, context.t("reply.go_on"), context),
  );
}

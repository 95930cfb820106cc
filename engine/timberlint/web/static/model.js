// The building's fields and lists, as the server describes them.
import {draft, isObject} from "./draft.js";

export const TYPICAL = "typical";
export const model = {};

export const listNamed = name => model.lists.find(list => list.name === name);

// The field at a path of the draft, or undefined if there is none.
export function fieldOf(path) {
  const names = path.filter((key, place) => typeof key === "string" && !(place === 0 && key === TYPICAL));
  const whole = {fields: [model.house, ...model.building, ...model.lists]};
  return names.length ? names.reduce((field, name) => field?.fields?.find(each => each.name === name), whole) : undefined;
}

export const exampleOf = field => field?.examples?.[draft.units];
export const promptOf = field => exampleOf(field) && `e.g. ${exampleOf(field)}`;

export const choicesOf = field => field.choices.map(choice => [choice, field.choice_labels?.[choice]]);

export function inWords(value, field) {
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (Array.isArray(value)) return value.map(each => inWords(each, field)).join(", ") || "none";
  if (!isObject(value)) return field?.choice_labels?.[value] ?? String(value ?? "");
  return Object.entries(value).map(([name, each]) => {
    const inner = field?.fields?.find(other => other.name === name);
    if (!inner) return `${name.replaceAll("_", " ")} ${inWords(each)}`;
    return isObject(each) ? inWords(each, inner) : `${inner.label}: ${inWords(each, inner)}`;
  }).join(field?.fields ? "; " : " ");
}

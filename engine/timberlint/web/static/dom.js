// Builds elements from text, never from markup, so that a user's text stays text.

export const byId = id => document.getElementById(id);

export function el(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (value !== false && value != null) element.setAttribute(name, value === true ? "" : value);
  }
  element.append(...children.flat().filter(child => child != null && child !== false));
  return element;
}

export const badge = ({kind, label}) => el("span", {class: `badge ${kind}`}, label);

export const options = pairs => pairs.map(([value, label]) => el("option", {value}, label ?? value));

export function suggest(input, suggestions) {
  if (!suggestions?.length) return input;
  const id = `suggestions-${suggestions.length}-${suggestions[0]}`.replace(/\W/g, "-");
  if (!byId(id)) document.body.append(el("datalist", {id}, options(suggestions.map(each => [each]))));
  input.setAttribute("list", id);
  return input;
}

export const saveAs = (file, name) => el("a", {href: URL.createObjectURL(file), download: name}).click();

export function notify(text) {
  byId("notice").replaceChildren(el("button", {onclick: () => notify("")}, "Close"), text);
  byId("notice").hidden = !text;
}

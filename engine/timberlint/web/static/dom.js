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

// A drawing that the server made, and in which it escaped every name.
export const picture = svg => new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;

export const badge = ({kind, label}) => el("span", {class: `badge ${kind}`}, label);

export const options = pairs => pairs.map(([value, label]) => el("option", {value}, label ?? value));

// A table that may be wider than its pane. It takes the focus, so that the keyboard can scroll it.
export const scrolling = (label, table) => el("div", {class: "wide", role: "group", "aria-label": label, tabindex: 0}, table);

// For a button that leaves its list. The second half of a double click would land on the one that takes its place.
export const singly = act => ({detail}) => detail > 1 || act();

const keys = new WeakMap();

// Makes a container show a node for each item. The node of an unchanged item stays, with its focus and whatever is typed in it.
export function reconcile(container, items, make, keyOf = JSON.stringify) {
  const former = Map.groupBy(container.children, node => keys.get(node));
  const focusedAt = [...container.children].findIndex(node => node.contains(document.activeElement));
  const nodes = items.map(item => {
    const key = keyOf(item), node = former.get(key)?.shift() ?? make(item);
    keys.set(node, key);
    return node;
  });
  for (const node of [...former.values()].flat()) node.remove();
  nodes.forEach((node, place) => container.children[place] === node || container.insertBefore(node, container.children[place] ?? null));
  if (focusedAt < 0 || container.contains(document.activeElement)) return;
  const heir = nodes[focusedAt] ?? nodes.at(-1), next = heir?.querySelector("input, select") ?? heir?.querySelector("button:enabled");
  (next ?? container.closest("[tabindex]"))?.focus({preventScroll: true});
}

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

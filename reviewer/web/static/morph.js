// Brings the page into line with a newer copy from the server, leaving alone what the user has
// typed, opened or focused. Elements are matched by id, and otherwise by position.

const USERS_OWN = new Set(["open", "data-shown", "aria-expanded", "value", "checked", "selected"]);

function copyAttributes(old, fresh) {
  // The server unfolds a section once, when it first comes to matter.
  if (fresh.hasAttribute("data-wanted") && !old.hasAttribute("data-wanted")) old.open = true;
  const isTheUsers = (name) => USERS_OWN.has(name) && !(name === "value" && old.matches("button, [type=hidden]"));
  for (const { name } of [...old.attributes]) {
    if (!fresh.hasAttribute(name) && !isTheUsers(name)) old.removeAttribute(name);
  }
  for (const { name, value } of fresh.attributes) {
    if (old.getAttribute(name) !== value && !isTheUsers(name)) old.setAttribute(name, value);
  }
}

function keyOf(node) {
  if (node.nodeType !== Node.ELEMENT_NODE) return node.nodeName;
  const choice = node.matches("option, [type=radio]") ? node.value : "";
  return `${node.nodeName}#${node.getAttribute("id") ?? ""}=${choice}`;
}

function morphChildren(old, fresh) {
  const spare = new Map();
  for (const node of old.childNodes) {
    const key = keyOf(node);
    if (!spare.has(key)) spare.set(key, []);
    spare.get(key).push(node);
  }
  const pairs = [...fresh.childNodes].map((node) => [spare.get(keyOf(node))?.shift(), node]);
  for (const nodes of spare.values()) nodes.forEach((node) => node.remove());
  // Moving an element would take its focus, so the nodes around it are moved instead.
  let previous = null;
  for (const [kept, node] of pairs) {
    const placed = kept ?? node;
    const inPlace = previous ? previous.nextSibling : old.firstChild;
    if (placed !== inPlace && !kept?.contains(document.activeElement)) old.insertBefore(placed, inPlace);
    if (kept) morph(kept, node);
    previous = placed;
  }
}

export function morph(old, fresh) {
  if (old.nodeType !== Node.ELEMENT_NODE) {
    if (old.nodeValue !== fresh.nodeValue) old.nodeValue = fresh.nodeValue;
  } else if (old.hasAttribute("data-keep") || old.isEqualNode(fresh)) {
    return;
  } else if (old.matches("svg, math")) {
    old.replaceWith(fresh);
  } else {
    copyAttributes(old, fresh);
    morphChildren(old, fresh);
  }
}

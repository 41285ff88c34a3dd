// Changes a page in place to match new markup, so that focus, selection, scroll positions and open
// disclosures outlive an update. Elements are paired by id, or else by position and tag.

/** Makes the children of `parent` match those of `wanted`, which is used up. */
export function morphChildren(parent, wanted) {
  const wantedIds = new Set([...wanted.children].map((child) => child.id));
  const kept = new Map();
  for (const child of [...parent.children].filter((element) => element.id)) {
    if (wantedIds.has(child.id)) {
      kept.set(child.id, child);
    } else {
      child.remove();
    }
  }

  const nodes = [...wanted.childNodes];
  let next = parent.firstChild;
  for (const node of nodes) {
    const old = node.id ? kept.get(node.id) : firstWithoutId(next);
    kept.delete(node.id);
    if (old?.nodeName !== node.nodeName) {
      parent.insertBefore(node, next);
      continue;
    }
    next = dropUnnamedBefore(old, next);
    if (old === next) {
      next = next.nextSibling;
    } else {
      parent.insertBefore(old, next);
    }
    morph(old, node);
  }
  while (next) {
    const stale = next;
    next = next.nextSibling;
    stale.remove();
  }
}

function firstWithoutId(node) {
  return node?.id ? null : node;
}

// Moving an element takes its focus away, so what stands in its way is removed instead.
function dropUnnamedBefore(old, first) {
  let next = first;
  while (next && next !== old && !next.id) {
    const stale = next;
    next = next.nextSibling;
    stale.remove();
  }
  return next;
}

function morph(old, node) {
  if (old.nodeType !== Node.ELEMENT_NODE) {
    if (old.nodeValue !== node.nodeValue) {
      old.nodeValue = node.nodeValue;
    }
    return;
  }
  if (old.hasAttribute("data-keep") && node.hasAttribute("data-keep")) {
    return;
  }
  copyAttributes(old, node);
  const drawsItself = customElements.get(old.localName);
  if (!drawsItself) {
    morphChildren(old, node);
  }
}

function copyAttributes(old, node) {
  for (const name of new Set([...old.getAttributeNames(), ...node.getAttributeNames()])) {
    const value = node.getAttribute(name);
    if (name === "open" || value === old.getAttribute(name)) {
      continue;
    }
    if (value === null) {
      old.removeAttribute(name);
    } else {
      old.setAttribute(name, value);
    }
  }
}

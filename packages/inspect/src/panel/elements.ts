type Attributes = Record<string, string | number>;

/** Strings become text, never markup: this is the only way in which the panel makes an element. */
export function html<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  attributes: Attributes = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[K] {
  const element = withAttributes(document.createElement(tag), attributes);
  element.append(...children);
  return element;
}

export function svg(tag: string, attributes: Attributes = {}): SVGElement {
  return withAttributes(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes);
}

function withAttributes<E extends Element>(element: E, attributes: Attributes): E {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  return element;
}

/** Leaves equal text alone, so that a selection in it survives. */
export function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

export interface View<T> {
  readonly element: Element;
  update(item: T): void;
}

/** Keeps a view of each item in `parent`, for as long as its id is there, and with it its focus and its animations. */
export function keyedList<T extends { readonly id: string }>(
  parent: Element,
  createView: (item: T) => View<T>,
): (items: readonly T[]) => void {
  const views = new Map<string, View<T>>();
  return (items) => {
    const ids = new Set(items.map(({ id }) => id));
    for (const [id, { element }] of views) {
      if (ids.has(id)) continue;
      element.remove();
      views.delete(id);
    }
    let next = parent.firstElementChild;
    for (const item of items) {
      const view = views.get(item.id) ?? createView(item);
      views.set(item.id, view);
      view.update(item);
      if (view.element === next) next = next.nextElementSibling;
      else parent.insertBefore(view.element, next);
    }
  };
}

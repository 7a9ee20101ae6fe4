// Small helpers. Text goes in as text; only the engine's own pictures go in as markup.

/** The document before anything is drawn in it. A saved round starts from this. */
export const BLANK_PAGE = document.documentElement.cloneNode(true);

export function byId<T extends HTMLElement = HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
}

export function make<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  properties: Partial<HTMLElementTagNameMap[K]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[K] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

export function button(label: Node | string, onclick: () => void): HTMLButtonElement {
  return make("button", { type: "button", onclick }, label);
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** Makes a `change` without moving the field in focus on the screen, whatever grows above it. */
export function keepingFocusInPlace(change: () => void): void {
  const field = document.activeElement?.closest("#work input");
  const before = field?.getBoundingClientRect().top ?? 0;
  change();
  if (field?.isConnected) scrollBy(0, field.getBoundingClientRect().top - before);
}

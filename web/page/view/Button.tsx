// A button that submits nothing.

import type { JSX } from "preact";

export function Button(properties: JSX.IntrinsicElements["button"]): JSX.Element {
  return <button type="button" {...properties} />;
}

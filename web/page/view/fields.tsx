// The fields for settings. Each field is named for its setting.

import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { changeSettings, currentRound, state } from "../state";
import type { MenuItem } from "../types";
import { Button } from "./Button";
import { Remark } from "./Remark";

/** What points a field out if the error is about its setting. */
function blame(name: string): { "aria-invalid"?: "true" } {
  const { error } = state;
  return error?.setting === name && !error.row ? { "aria-invalid": "true" } : {};
}

/** Below this width the plan stands above the fields, and not beside them. */
const NARROW = "(max-width: 899px)";

/** On a narrow screen, the error again, under the field that was changed last or is at fault. */
function Reason({ name }: { name: string }): JSX.Element | null {
  const { error, changedSetting } = state;
  const isHere = !!error && !error.is_prompt && name === (changedSetting ?? error.setting);
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    // Drawing ends by keeping the field where it was on the screen, so this must come after.
    if (changedSetting) queueMicrotask(() => box.current?.scrollIntoView({ block: "nearest" }));
  }, [isHere, error?.text]);
  if (!isHere || !matchMedia(NARROW).matches) return null;
  return (
    <div class="reason message error" ref={box}>
      <Remark message={error} />
    </div>
  );
}

const textOf = (name: string): string => String(currentRound().settings[name] ?? "");

interface Field {
  name: string;
  label: string;
}

export function TextField({
  name,
  label,
  hint,
  isNumber,
}: Field & { hint?: string; isNumber?: boolean }): JSX.Element {
  const isInherited = currentRound().inherited?.unconfirmed.includes(name);
  return (
    <>
      <label class={isInherited ? "inherited" : ""}>
        {label}
        <input
          type="text"
          name={name}
          value={textOf(name)}
          placeholder={hint}
          autocomplete="off"
          inputMode={isNumber ? "decimal" : "text"}
          {...blame(name)}
          onInput={({ currentTarget }) => changeSettings({ [name]: currentTarget.value }, name)}
        />
      </label>
      <Reason name={name} />
    </>
  );
}

export function Switch({ name, label }: Field): JSX.Element {
  return (
    <>
      <label class="tick">
        <input
          type="checkbox"
          name={name}
          checked={!!textOf(name)}
          {...blame(name)}
          onChange={({ currentTarget }) => changeSettings({ [name]: currentTarget.checked })}
        />
        {label}
      </label>
      <Reason name={name} />
    </>
  );
}

interface MenuProperties extends Field {
  items: readonly MenuItem[];
  id?: string;
  value?: string;
  onChoose?: (value: string) => void;
}

/** By default it shows and changes the setting `name`. A value that is none of the items is added. */
export function Menu({
  name,
  label,
  items,
  id,
  value = textOf(name),
  onChoose,
}: MenuProperties): JSX.Element {
  const all = items.some((item) => item.value === value)
    ? items
    : [...items, { value, label: value }];
  const choose = onChoose ?? ((chosen: string) => changeSettings({ [name]: chosen }));
  return (
    <>
      <label>
        {label}
        <select
          name={name}
          id={id}
          value={value}
          {...blame(name)}
          onChange={({ currentTarget }) => choose(currentTarget.value)}
        >
          {all.map((item) => (
            <option key={item.value} value={item.value}>
              {item.label}
            </option>
          ))}
        </select>
      </label>
      <Reason name={name} />
    </>
  );
}

export function menuItems(labels: Record<string, string>): MenuItem[] {
  return Object.entries(labels).map(([value, label]) => ({ value, label }));
}

/** Fields that are folded away. They unfold when one is at fault, or when `isInUse` comes to hold. */
export function Folded({
  id,
  title,
  isInUse,
  children,
}: {
  id: string;
  title: string;
  isInUse?: boolean;
  children: ComponentChildren;
}): JSX.Element {
  const details = useRef<HTMLDetailsElement>(null);
  useLayoutEffect(() => {
    if (isInUse || details.current?.querySelector("[aria-invalid]"))
      details.current?.setAttribute("open", "");
  }, [isInUse, state.error?.setting]);
  return (
    <details id={id} ref={details}>
      <summary>{title}</summary>
      <div class="fields">{children}</div>
    </details>
  );
}

interface PagerProperties {
  ids: [earlier: string, text: string, later: string];
  text: string;
  onEarlier?: () => void;
  onLater?: () => void;
}

export function Pager({
  ids: [earlier, middle, later],
  text,
  onEarlier,
  onLater,
}: PagerProperties): JSX.Element {
  return (
    <div class="buttons pager">
      <Button id={earlier} aria-disabled={!onEarlier} onClick={onEarlier}>
        Earlier
      </Button>
      <span id={middle} aria-live="polite">
        {text}
      </span>
      <Button id={later} aria-disabled={!onLater} onClick={onLater}>
        Later
      </Button>
    </div>
  );
}

/** One of the engine's own pictures. Nothing else goes in as markup. */
export function Picture({
  svg,
  ...rest
}: { svg: string } & JSX.IntrinsicElements["div"]): JSX.Element {
  return <div {...rest} dangerouslySetInnerHTML={{ __html: svg }} />;
}

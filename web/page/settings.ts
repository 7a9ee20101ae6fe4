// Settings, and what each belongs to. The engine's list says that.

import { SETTINGS } from "./generated";
import type { Settings } from "./types";

type Definition = (typeof SETTINGS)[keyof typeof SETTINGS];

const DEFINITIONS: Record<string, Definition> = SETTINGS;

function hasScope(name: string, ...scopes: Definition["scope"][]): boolean {
  return scopes.some((scope) => DEFINITIONS[name]?.scope === scope);
}

/** The road and the carrier, which the next file is likely to share. */
export const isOfAllFiles = (name: string): boolean => hasScope(name, "all_files");

/** Whether each sheet of a workbook has its own value. */
export const isOfASheet = (name: string): boolean => hasScope(name, "sheet", "columns", "rows");

/** Whether its value means nothing in another file. */
export const isOfOneFile = (name: string): boolean => hasScope(name, "file", "sheet", "rows");

export const changesWriting = (name: string): boolean => !!DEFINITIONS[name]?.changesWriting;

export function only(settings: Settings, isWanted: (name: string) => boolean): Settings {
  return Object.fromEntries(Object.entries(settings).filter(([name]) => isWanted(name)));
}

export function list(settings: Settings, name: string): readonly string[] {
  const value = settings[name] ?? [];
  return typeof value === "object" ? value : [String(value)];
}

/** The names of the settings in which two sets differ. */
export function differences(one: Settings, other: Settings): string[] {
  const differs = (name: string): boolean =>
    JSON.stringify(one[name]) !== JSON.stringify(other[name]);
  return Object.keys({ ...one, ...other }).filter(differs);
}

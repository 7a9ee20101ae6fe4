// Work that waits for the engine, and may be refused.

import { told } from "./engine";
import { update, whileBusy } from "./state";

/** The page is busy until `work` is done. A failure shows as an alert. */
export function attempt(work: () => Promise<void>): Promise<void> {
  return whileBusy(() => work().catch((error) => update({ alert: told(error).text })));
}

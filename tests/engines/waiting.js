// Waiting for a condition, never for a length of time.

import { setTimeout as sleep } from "node:timers/promises";

export const PATIENCE_MILLISECONDS = 40_000;
const PAUSE_MILLISECONDS = 50;

/** The first truthy result of `attempt`. An error counts as "not yet", and the last one is reported. */
export async function until(what, attempt) {
  const deadline = Date.now() + PATIENCE_MILLISECONDS;
  let cause;
  while (Date.now() < deadline) {
    try {
      const result = await attempt();
      if (result) return result;
    } catch (error) {
      cause = error;
    }
    await sleep(PAUSE_MILLISECONDS);
  }
  throw new Error(`Gave up waiting for ${what}`, { cause });
}

import { hostname } from 'node:os';
import * as z from 'zod/mini';

/** The process whose window has a draft open. */
export const draftOwner = z.object({ machine: z.string(), pid: z.int().check(z.positive()) });
export type DraftOwner = z.infer<typeof draftOwner>;

/** A window touches its drafts this often. A process number alone is no proof of life: it is used again. */
export const TOUCH_MILLISECONDS = 10_000;
const ABANDONED_MILLISECONDS = 6 * TOUCH_MILLISECONDS;

export function thisProcess(): DraftOwner {
  return { machine: hostname(), pid: process.pid };
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** `touched` is the time of the draft's file. Of another machine that shares the folder, only that is known. */
export function isAlive(owner: DraftOwner | undefined, touched: number): boolean {
  if (!owner || Math.abs(Date.now() - touched) > ABANDONED_MILLISECONDS) return false;
  return owner.machine !== hostname() || isRunning(owner.pid);
}

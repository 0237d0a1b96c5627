/** For what may fail without harm, and for cleaning up, where a second fault would only hide the first. */
export function ignoringFaults(action: () => void): void {
  try {
    action();
  } catch {
    // Nothing depends on it.
  }
}

/** For what may fail without harm, and for cleaning up, where a second fault would only hide the first. */
export function ignoringFaults<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

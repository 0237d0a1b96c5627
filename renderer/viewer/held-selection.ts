/** The user's selection in a long list, noted before the list is drawn again. */
export interface HeldSelection {
  /** The rows in which it starts and ends. They must stay in the document, or the browser would cut it short. */
  readonly rows: readonly number[];
  /** Sets it again, since a browser forgets an end whose row has been moved. */
  restore(): void;
}

export function selectsAllOf(list: Element): boolean {
  const selection = getSelection();
  return selection?.anchorNode === list && selection.focusNode === list && !selection.isCollapsed;
}

function rowOf(node: Node, list: Element): number[] {
  const element = node instanceof Element ? node : node.parentElement;
  const row = element?.closest<HTMLElement>('[data-row]');
  return row && list.contains(row) ? [Number(row.dataset.row)] : [];
}

/** `list` is the parent of the rows. */
export function holdSelection(list: Element | null): HeldSelection | undefined {
  const selection = getSelection();
  if (!list || !selection?.anchorNode || !selection.focusNode) return undefined;
  if (selectsAllOf(list)) return { rows: [], restore: () => selection.selectAllChildren(list) };
  const { anchorNode, anchorOffset, focusNode, focusOffset } = selection;
  const rows = [...rowOf(anchorNode, list), ...rowOf(focusNode, list)];
  if (rows.length === 0) return undefined;
  const holds = (node: Node, offset: number): boolean =>
    node.isConnected && offset <= (node instanceof Text ? node.length : node.childNodes.length);
  return {
    rows,
    restore() {
      if (selection.anchorNode === anchorNode && selection.focusNode === focusNode) return;
      if (!holds(anchorNode, anchorOffset) || !holds(focusNode, focusOffset)) return;
      selection.setBaseAndExtent(anchorNode, anchorOffset, focusNode, focusOffset);
    },
  };
}

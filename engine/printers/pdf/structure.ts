import { outputMessages } from '../../base/messages/output';
import type { Item, Page, TagItem } from '../../pages/page';
import { isShape } from '../drawing/drawings';
import type { PrintJob } from '../printer';
import { pdfText, referenceTo, verbatim, type Dictionary, type PdfDocument, type PdfObject } from './document';

interface Element {
  readonly tag: string;
  readonly object: PdfObject;
  /** In PDF's syntax. */
  readonly children: string[];
  /** The tag that opened it. */
  readonly opener?: TagItem;
}

/** How one page's items are marked in its content. */
export interface PageMarks {
  /** The operator that opens an item's marked content. */
  readonly openers: ReadonlyMap<Item, string>;
  /** For the page's dictionary. */
  readonly entries: Dictionary;
}

const ARTIFACT = '/Artifact <</Type /Pagination>> BDC';

/** The tree of a tagged PDF. An element is written as soon as it closes. A report without tags gets no tree. */
export class Structure {
  private root: PdfObject | undefined;
  /** The document element first. */
  private readonly open: Element[] = [];
  /** For each tagged page, the number of the array that leads from its marks to their elements. */
  private readonly parentArrays: number[] = [];

  constructor(
    private readonly document: PdfDocument,
    private readonly job: PrintJob,
  ) {}

  mark(page: Page, pageObject: PdfObject): PageMarks | undefined {
    if (!this.root && !page.items.some((item) => item.kind === 'tag')) return undefined;
    if (!this.root) this.startTree();
    const ownTags = closedOnPage(page);
    const openers = new Map<Item, string>();
    const parents: string[] = [];
    for (const item of page.items) {
      const element = this.open.at(-1)!;
      if (item.kind === 'tag') {
        if (item.opens) this.openElement(item);
        else this.closeElement(item.tag);
      } else if (item.kind === 'text' && item.area !== 'body' && !ownTags.has(element.opener)) {
        // A page's heading is no part of a table that runs on past it.
        openers.set(item, ARTIFACT);
      } else if (element.opener && isDrawn(item)) {
        const id = parents.push(referenceTo(element.object.id)) - 1;
        element.children.push(`<</Type /MCR /Pg ${referenceTo(pageObject.id)} /MCID ${id}>>`);
        openers.set(item, `/${element.tag} <</MCID ${id}>> BDC`);
      }
    }
    const array = this.document.write(verbatim(`[${parents.join(' ')}]`) as Dictionary);
    return { openers, entries: { StructParents: this.parentArrays.push(array.id) - 1, Tabs: 'S' } };
  }

  finish(): void {
    if (!this.root) return;
    const top = this.open[0]!.object;
    while (this.open.length > 0) this.writeInnermost();
    const Nums = verbatim(`[${this.parentArrays.map((id, key) => `${key} ${referenceTo(id)}`).join('\n')}]`);
    Object.assign(this.root.data, { K: top, ParentTree: { Nums }, ParentTreeNextKey: this.parentArrays.length });
    // pdfkit ends both of these.
    this.document.catalog.StructTreeRoot = this.root;
    this.document.catalog.MarkInfo = this.document.reserve({ Marked: true });
  }

  private startTree(): void {
    this.root = this.document.reserve({ Type: 'StructTreeRoot' });
    this.open.push({ tag: 'Document', object: this.document.reserve({ S: 'Document', P: this.root }), children: [] });
  }

  private openElement(opener: TagItem): void {
    const parent = this.open.at(-1)!;
    const tag = /^[A-Za-z]\w{0,30}$/.test(opener.tag) ? opener.tag : 'Span';
    const Alt = opener.alternateText ? pdfText(opener.alternateText) : undefined;
    const object = this.document.reserve({ S: tag, P: parent.object, Alt });
    parent.children.push(referenceTo(object.id));
    this.open.push({ tag, object, children: [], opener });
  }

  /** Elements left open inside it close too. */
  private closeElement(tag: string): void {
    const depth = this.open.findLastIndex((element) => element.opener?.tag === tag);
    if (depth < 0) return this.job.warn(outputMessages.tagNotOpen(tag));
    while (this.open.length > depth) this.writeInnermost();
  }

  private writeInnermost(): void {
    const { object, children } = this.open.pop()!;
    object.data.K = verbatim(`[${children.join('\n')}]`);
    object.end();
  }
}

function isDrawn(item: Item): boolean {
  return item.kind === 'text' ? item.text !== '' : isShape(item);
}

/** The opening tags that the same page also closes. */
function closedOnPage(page: Page): Set<TagItem | undefined> {
  const open: TagItem[] = [];
  const closed = new Set<TagItem | undefined>();
  for (const item of page.items) {
    if (item.kind !== 'tag') continue;
    if (item.opens) open.push(item);
    else if (open.at(-1)?.tag === item.tag) closed.add(open.pop());
  }
  return closed;
}

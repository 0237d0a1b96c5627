import { ChevronDown, ChevronUp, Copy, Grid3x3, PanelLeft, Search, ZoomIn, ZoomOut } from 'lucide';
import type { VNode } from 'preact';
import { IconButton } from '../ui/button';
import { selectText } from './copy';
import { PageBox } from './page-box';
import type { ViewerHandle } from './source';
import { ZOOM_STEPS, type View, type Zoom } from './view';

const FITS = { automatic: 'Automatic', 'fit-width': 'Fit width', 'fit-page': 'Fit page' };

function ZoomBox({ view }: { view: View }): VNode {
  const zoom = view.zoom.value;
  const steps = typeof zoom === 'number' && !ZOOM_STEPS.includes(zoom) ? [zoom, ...ZOOM_STEPS] : ZOOM_STEPS;
  const choose = (value: string): Zoom => (view.zoom.value = value in FITS ? (value as Zoom) : Number(value));
  return (
    <select
      class="input"
      aria-label="Zoom"
      value={String(zoom)}
      onChange={(event) => choose(event.currentTarget.value)}
    >
      {Object.entries(FITS).map(([value, title]) => (
        <option value={value}>{title}</option>
      ))}
      {steps.map((step) => (
        <option key={step} value={step}>
          {Math.round(step * 100)}%
        </option>
      ))}
    </select>
  );
}

function copy(view: View): void {
  const selection = getSelection();
  const pages = view.scroll.element;
  const hasSelection = selection?.type === 'Range' && pages?.contains(selection.anchorNode);
  if (!hasSelection) selectText(pages?.querySelector(`[data-page="${view.page.value}"]`));
  // Unlike the clipboard interface, this needs no permission and passes through the page's own copy handler.
  document.execCommand('copy');
}

export function Toolbar({ view, handle }: { view: View; handle: ViewerHandle }): VNode {
  const page = view.page.value;
  const { search } = view;
  return (
    <div class="bar viewer-toolbar" role="group" aria-label="Viewer controls">
      <IconButton
        icon={PanelLeft}
        label="Thumbnails and contents"
        pressed={view.showsSidebar.value}
        onClick={handle.toggleSidebar}
      />
      <IconButton
        class="viewer-extra"
        icon={ChevronUp}
        label="Previous page"
        disabled={page === 0}
        onClick={() => view.goTo(page - 1)}
      />
      <IconButton
        class="viewer-extra"
        icon={ChevronDown}
        label="Next page"
        disabled={page >= view.source.pageCount.value - 1}
        onClick={() => view.goTo(page + 1)}
      />
      <PageBox view={view} />
      <span class="rule" />
      <IconButton class="viewer-zoom-step" icon={ZoomOut} label="Zoom out" onClick={() => handle.zoom('out')} />
      <ZoomBox view={view} />
      <IconButton class="viewer-zoom-step" icon={ZoomIn} label="Zoom in" onClick={() => handle.zoom('in')} />
      <span class="spacer" />
      <IconButton
        icon={Search}
        label="Find in report"
        pressed={search.isOpen.value}
        onClick={() => (search.isOpen.value ? search.close() : handle.find())}
      />
      <IconButton class="viewer-extra" icon={Copy} label="Copy the selection or the page" onClick={() => copy(view)} />
      <IconButton icon={Grid3x3} label="Grid" pressed={view.showsGrid.value} onClick={handle.toggleGrid} />
    </div>
  );
}

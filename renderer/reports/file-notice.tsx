import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import type { Stamp } from '../../main/host/contract/documents';
import type { Services } from '../services/services';
import { Button } from '../ui/button';
import { Callout } from '../ui/callout';
import { baseName } from '../ui/paths';
import type { HostedReport } from './hosted-report';
import type { OpenReports } from './open-reports';
import './file-notice.css';

const WATCH_MILLISECONDS = 2000;

interface FileNoticeProps {
  services: Services & { readonly reports: OpenReports };
  report: HostedReport;
}

/** Offers the new file when another program has rewritten an open .spf. It asks, since network drives do not tell. */
export function FileNotice({ services: { host, notices, reports }, report }: FileNoticeProps): VNode | null {
  const { origin, stamp } = report;
  const onDisk = useSignal<Stamp>(null);
  useEffect(() => {
    onDisk.value = null;
    if (stamp === undefined) return undefined;
    async function look(): Promise<void> {
      // The window itself says when the host is gone.
      const stamps = await host.call('documents.stamps', [origin]).catch(() => []);
      onDisk.value = stamps[0] ?? null;
    }
    const timer = setInterval(look, WATCH_MILLISECONDS);
    void look();
    return () => clearInterval(timer);
  }, [origin, stamp]);

  if (onDisk.value === null || onDisk.value === stamp) return null;
  return (
    <div class="file-notice">
      <Callout
        kind="warning"
        text={`${baseName(origin)} has changed on disk.`}
        hint="Export and Print deliver the pages that you see."
      />
      <Button onClick={() => notices.attempt(reports.open(origin))}>Show the new file</Button>
    </div>
  );
}

import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import type { LocalPrinter } from '../../engine/printers/portable';
import type { Services } from '../services/services';
import { Callout, useTask } from '../ui/callout';
import { FormDialog } from '../ui/dialog';
import { Select, TextField } from '../ui/fields';
import { counted } from '../ui/format';
import type { HostedReport } from './hosted-report';
import { declaredType, describePaper, jobTypes, parseRange } from './print-job';

export function PrintDialog({
  services,
  report,
  close,
}: {
  services: Services;
  report: HostedReport;
  close(): void;
}): VNode {
  const { host, notices } = services;
  const printers = useSignal<readonly LocalPrinter[] | undefined>(undefined);
  const form = useSignal({ printer: '', type: declaredType(report.info), range: '', copies: '1' });
  const task = useTask();
  const change = (changes: Partial<typeof form.value>): void => void (form.value = { ...form.value, ...changes });
  const { printer, type, range, copies } = form.value;

  async function findPrinters(): Promise<void> {
    printers.value = await host.call('reports.printers');
    change({ printer: (printers.value.find(({ isDefault }) => isDefault) ?? printers.value[0])?.name ?? '' });
  }
  useEffect(() => task.run(findPrinters), []);

  async function print(): Promise<void> {
    const { printer, type, range, copies } = form.value;
    const pages = parseRange(range, report.pageCount.value);
    const job = { report: report.id, printer, copies: Number(copies), pages, raw: type === 'WP' ? undefined : type };
    const { warnings } = await host.call('reports.print', job);
    close();
    notices.tell(`Sent to ${printer}.`);
    for (const warning of warnings) notices.warn(warning);
  }

  const names = printers.value?.map(({ name }) => [name, name] as const) ?? [['', task.busy.value ? 'Looking…' : '']];
  const paper = `${describePaper(report.info.layout)}, as the report’s layout says.`;
  return (
    <FormDialog
      title="Print"
      verb="Print"
      verbState={{ disabled: !printer || task.busy.value }}
      onSubmit={() => task.run(print)}
      onCancel={close}
    >
      {printers.value?.length === 0 ? (
        <Callout kind="note" text="This computer has no printers." hint="You can export the report as a PDF instead." />
      ) : (
        <Select label="Printer" autofocus value={printer} options={names} onChange={(printer) => change({ printer })} />
      )}
      <Select label="Printer type" hint={paper} value={type} options={jobTypes} onChange={(type) => change({ type })} />
      <div class="field-row">
        <TextField
          label="Pages"
          placeholder="All"
          hint={`Such as 2-5. It has ${counted(report.pageCount.value, 'page')}.`}
          value={range}
          onChange={(range) => change({ range })}
        />
        <TextField
          label="Copies"
          required
          pattern="[1-9][0-9]{0,2}"
          value={copies}
          onChange={(copies) => change({ copies })}
        />
      </div>
      {task.failure.value && <Callout kind="failure" {...task.failure.value} />}
    </FormDialog>
  );
}

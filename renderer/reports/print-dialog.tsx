import type { VNode } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import type { Services } from '../services/services';
import { Button } from '../ui/button';
import { Callout } from '../ui/callout';
import { Dialog } from '../ui/dialog';
import { Select, TextField } from '../ui/fields';
import { counted } from '../ui/format';
import type { HostedReport } from './hosted-report';
import { PrintForm } from './print-form';
import { jobTypes } from './print-job';
import './print-dialog.css';

interface PrintDialogProps {
  services: Services;
  report: HostedReport;
  close(): void;
}

export function PrintDialog({ services, report, close }: PrintDialogProps): VNode {
  const form = useMemo(() => new PrintForm(services, report, close), [report]);
  useEffect(() => form.start(), [form]);

  const printers = form.printers.value;
  const names = printers?.map((name) => [name, name] as const) ?? [['', form.failure.value ? '' : 'Looking…']];
  const faults = form.showsFaults.value ? form.faults.value : {};
  const paperWarning = form.paperWarning.value;
  const isPrinting = form.progress.value !== undefined;
  // The progress stands beside the buttons, so that Cancel does not move when it appears.
  const actions = (
    <>
      <Progress form={form} />
      <span class="spacer" />
      <Button onClick={() => form.cancel()}>Cancel</Button>
      <Button look="primary" type="submit" disabled={!form.printer.value || isPrinting}>
        Print
      </Button>
    </>
  );
  return (
    <Dialog title="Print" actions={actions} onSubmit={() => void form.print()} onCancel={() => form.cancel()}>
      <fieldset class="print-fields" disabled={isPrinting}>
        {printers?.length === 0 ? (
          <Callout
            kind="note"
            text="This computer has no printers."
            hint="You can export the report as a PDF instead."
          />
        ) : (
          <Select
            label="Printer"
            autofocus
            value={form.printer.value}
            options={names}
            onChange={(name) => (form.printer.value = name)}
          />
        )}
        <Select
          label="Printer type"
          hint={form.paperNote.value}
          value={form.type.value}
          options={jobTypes}
          onChange={(type) => (form.type.value = type)}
        />
        <div class="field-row">
          <TextField
            label="Pages"
            placeholder="All"
            hint={`Such as 2,4-6. It has ${counted(report.pageCount.value, 'page')}.`}
            fault={faults.range}
            value={form.range.value}
            onChange={(text) => (form.range.value = text)}
          />
          <TextField
            label="Copies"
            fault={faults.copies}
            value={form.copies.value}
            onChange={(text) => (form.copies.value = text)}
          />
        </div>
      </fieldset>
      {paperWarning && <Callout kind="warning" {...paperWarning} />}
      {form.failure.value && <Callout kind="failure" {...form.failure.value} />}
    </Dialog>
  );
}

function Progress({ form }: { form: PrintForm }): VNode | null {
  const progress = form.progress.value;
  if (!progress) return null;
  const { pagesDrawn, total, isSending } = progress;
  const drawing = `Preparing page ${Math.min(pagesDrawn + 1, total).toLocaleString('en')} of ${total.toLocaleString('en')}…`;
  return (
    <div class="print-progress">
      <progress aria-label="Pages prepared" max={total} value={pagesDrawn} />
      <span class="muted clipped">{isSending ? `Sending to ${form.printer.value}…` : drawing}</span>
    </div>
  );
}

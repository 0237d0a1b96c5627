import { useSignal } from '@preact/signals';
import { Lightbulb } from 'lucide';
import type { ComponentChildren, VNode } from 'preact';
import type { Place } from '../../engine/base/portable';
import type { Profile } from '../../engine/runtime/portable';
import { Icon } from '../ui/icon';
import { shortPlace } from '../ui/paths';
import './profile-panel.css';

const MAX_ROWS_SHOWN = 200;

interface Measure<Row> {
  readonly title: string;
  of(row: Row): number;
  readonly isTime?: true;
}

interface TableProps<Row> {
  title: string;
  subject: string;
  rows: readonly Row[];
  describe(row: Row): ComponentChildren;
  /** The last is what the rows are first sorted by, and what the bar shows as a share of `elapsed`. */
  measures: readonly Measure<Row>[];
  elapsed: number;
  onOpen(place: Place): void;
}

function duration(milliseconds: number): string {
  return milliseconds < 1000 ? `${milliseconds.toFixed(1)} ms` : `${(milliseconds / 1000).toFixed(2)} s`;
}

function Share({ share }: { share: number }): VNode {
  return (
    <td class="profile-share">
      <span style={{ '--share': `${Math.min(100, share * 100)}%` }} />
      {Math.round(share * 100)}%
    </td>
  );
}

function ProfileTable<Row extends { readonly place: Place }>(props: TableProps<Row>): VNode {
  const { title, subject, rows, describe, measures, elapsed, onOpen } = props;
  const sortedBy = useSignal(measures.length - 1);
  const [order, main] = [measures[sortedBy.value]!, measures.at(-1)!];
  const shown = rows.toSorted((a, b) => order.of(b) - order.of(a)).slice(0, MAX_ROWS_SHOWN);
  return (
    <table aria-label={title}>
      <thead>
        <tr>
          <th scope="col">
            {subject + (shown.length < rows.length ? ` (the first ${shown.length} of ${rows.length})` : '')}
          </th>
          {measures.map((measure, index) => (
            <th scope="col" aria-sort={measure === order ? 'descending' : undefined}>
              <button type="button" onClick={() => (sortedBy.value = index)}>
                {measure.title}
              </button>
            </th>
          ))}
          <th scope="col">Of the run</th>
        </tr>
      </thead>
      <tbody>
        {shown.map((row) => (
          <tr>
            <th scope="row">
              {describe(row)}
              <button type="button" class="link" onClick={() => onOpen(row.place)}>
                {shortPlace(row.place)}
              </button>
            </th>
            {measures.map(({ of, isTime }) => (
              <td>{isTime ? duration(of(row)) : of(row).toLocaleString()}</td>
            ))}
            <Share share={elapsed > 0 ? main.of(row) / elapsed : 0} />
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function describeStatement({ sql, hint }: Profile['statements'][number]): VNode {
  return (
    <>
      <code class="profile-sql" title={sql}>
        {sql}
      </code>
      {hint && (
        <p class="profile-hint">
          <Icon icon={Lightbulb} size={14} />
          {hint}
        </p>
      )}
    </>
  );
}

export function ProfilePanel({ profile, onOpen }: { profile: Profile; onOpen(place: Place): void }): VNode {
  const { elapsed, procedures, statements } = profile;
  const inSql = statements.reduce((sum, { time }) => sum + time, 0);
  return (
    <section class="profile" aria-label="Profile">
      <p class="muted">
        The run took <b>{duration(elapsed)}</b>, of which <b>{duration(inSql)}</b> in SQL.
      </p>
      <ProfileTable
        title="Time by procedure"
        subject="Procedure"
        rows={procedures}
        describe={({ name }) => <code>{name}</code>}
        measures={[
          { title: 'Calls', of: (row) => row.calls },
          { title: 'With its calls', of: (row) => row.total, isTime: true },
          { title: 'Own time', of: (row) => row.self, isTime: true },
        ]}
        {...{ elapsed, onOpen }}
      />
      {statements.length > 0 && (
        <ProfileTable
          title="Time by SQL statement"
          subject="SQL statement"
          rows={statements}
          describe={describeStatement}
          measures={[
            { title: 'Executions', of: (row) => row.executions },
            { title: 'Rows', of: (row) => row.rows },
            { title: 'Time', of: (row) => row.time, isTime: true },
          ]}
          {...{ elapsed, onOpen }}
        />
      )}
    </section>
  );
}

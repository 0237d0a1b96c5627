import { batch, computed, effect, signal } from '@preact/signals';
import type * as protocol from '../../engine/runtime/portable';
import type { Place } from '../../engine/base/portable';
import type { Workspace } from '../editor';

export interface Watch {
  readonly expression: string;
  readonly answer?: protocol.DebugAnswer;
}

const valuesOf = (pause: protocol.Pause): protocol.ShownValue[] => [
  ...pause.locals,
  ...pause.globals,
  ...pause.columns,
];

/** A value as a program would write it. */
export function literalOf({ type, text }: protocol.ShownValue): string {
  return type === 'text' || (type === 'date' && text !== 'NULL') ? `'${text.replace(/['!]/g, '$&$&')}'` : text;
}

/** The window's side of a debugged run. The watches and the breakpoints outlast it. */
export class DebugState {
  readonly state = signal<'idle' | 'running' | 'paused'>('idle');
  /** The latest pause. It stays while the run goes on, so that a step does not make the panel flicker. */
  readonly latest = signal<protocol.Pause | undefined>(undefined);
  /** The names whose values differ from those of the pause before. */
  readonly changed = signal<ReadonlySet<string>>(new Set());
  readonly watches = signal<readonly Watch[]>([]);
  readonly onNewPage = signal(false);
  readonly onBreak = signal(false);
  private send: ((command: protocol.DebugCommand) => void) | undefined;
  private waiting: ((answer: protocol.DebugAnswer | undefined) => void)[] = [];
  private readonly breakpoints = computed((): protocol.Breakpoints => ({
    lines: this.workspace.breakpoints.all.value.map(({ file, line, condition }) => ({ file, line, condition })),
    onNewPage: this.onNewPage.value,
    onBreak: this.onBreak.value,
  }));

  constructor(readonly workspace: Workspace) {
    effect(() => {
      const { lines, ...events } = this.breakpoints.value;
      if (this.state.peek() === 'idle') return;
      const asTheRunKnowsThem = lines.map((one) => ({ ...one, ...workspace.links.asLatestKnows(one) }));
      this.send?.({ kind: 'breakpoints', breakpoints: { ...events, lines: asTheRunKnowsThem } });
    });
  }

  /** With nothing in its own program to stop at, a run stops at its first command. */
  options(): protocol.DebugOptions {
    const breakpoints = this.breakpoints.value;
    return { breakpoints, stopOnEntry: false, stopWithoutBreakpoints: !breakpoints.onNewPage && !breakpoints.onBreak };
  }

  attach(send: (command: protocol.DebugCommand) => void): void {
    this.ended();
    this.send = send;
    this.state.value = 'running';
  }

  paused(pause: protocol.Pause): void {
    const before = this.latest.value;
    const sameScope = before?.stack[0]?.name === pause.stack[0]?.name;
    const old = new Map((before ? valuesOf(before) : []).map(({ name, text }) => [name, text]));
    const compared = sameScope ? valuesOf(pause) : [...pause.globals, ...pause.columns];
    batch(() => {
      this.state.value = 'paused';
      this.changed.value = new Set(
        compared.filter(({ name, text }) => (old.get(name) ?? text) !== text).map(({ name }) => name),
      );
      this.latest.value = pause;
    });
    const place = pause.stack[0]?.place;
    if (place) {
      this.workspace.paused.value = { place, textOf: (name, scope) => this.textOf(name, scope) };
      this.show(place, false);
    }
    this.refreshWatches();
  }

  answered(answer: protocol.DebugAnswer): void {
    this.waiting.shift()?.(answer);
  }

  ended(): void {
    for (const settle of this.waiting.splice(0)) settle(undefined);
    this.send = undefined;
    batch(() => {
      this.state.value = 'idle';
      this.latest.value = undefined;
      this.workspace.paused.value = undefined;
      this.watches.value = this.watches.value.map(({ expression }) => ({ expression }));
    });
  }

  resume(how: protocol.Resume): void {
    if (this.state.value !== 'paused') return;
    this.state.value = 'running';
    this.workspace.paused.value = undefined;
    this.send?.({ kind: 'resume', how });
  }

  pause(): void {
    if (this.state.value === 'running') this.send?.({ kind: 'pause' });
  }

  /** Undefined when the run is not paused, or ends before it answers. */
  ask(question: protocol.DebugQuestion): Promise<protocol.DebugAnswer | undefined> {
    if (this.state.peek() !== 'paused') return Promise.resolve(undefined);
    return new Promise((resolve) => {
      this.waiting.push(resolve);
      this.send?.(question);
    });
  }

  /** Gives the reason if it could not be done. */
  async assign(target: string, expression: string): Promise<string | undefined> {
    const answer = await this.ask({ kind: 'assign', target, expression });
    const pause = this.latest.value;
    if (answer?.kind === 'problem') return answer.text;
    if (answer?.kind !== 'value' || !pause) return 'The program is not paused.';
    const update = (values: readonly protocol.ShownValue[]): protocol.ShownValue[] =>
      values.map((value) => (value.name === target ? { ...answer.value, name: target } : value));
    this.latest.value = { ...pause, locals: update(pause.locals), globals: update(pause.globals) };
    this.changed.value = new Set(this.changed.value).add(target);
    this.refreshWatches();
    return undefined;
  }

  watch(expression: string): void {
    if (this.watches.value.some((watch) => watch.expression === expression)) return;
    this.watches.value = [...this.watches.value, { expression }];
    this.refreshWatches();
  }

  unwatch(expression: string): void {
    this.watches.value = this.watches.value.filter((watch) => watch.expression !== expression);
  }

  show(place: Place, focus = true): void {
    const { services, links } = this.workspace;
    services.notices.attempt(links.open(links.latest.value, place, focus));
  }

  private refreshWatches(): void {
    for (const { expression } of this.watches.value) {
      void this.ask({ kind: 'evaluate', expression }).then((answer) => {
        const update = (watch: Watch): Watch => (watch.expression === expression ? { expression, answer } : watch);
        this.watches.value = this.watches.value.map(update);
      });
    }
  }

  private async textOf(name: string, scope: string | undefined): Promise<string | undefined> {
    if (scope !== '' && scope !== this.latest.value?.stack[0]?.name.toLowerCase()) return undefined;
    const expression = scope === '' ? name.replace(/^(.)_?/, '$1_') : name;
    const answer = await this.ask({ kind: 'evaluate', expression });
    return answer?.kind === 'value' ? literalOf(answer.value) : undefined;
  }
}

import { signal } from '@preact/signals';
import type { Services } from '../services/services';

/** What the host has said of which paths mean one file. A path that it was never asked about means only itself. */
export class FileKeys {
  private readonly keys = signal<ReadonlyMap<string, string>>(new Map());

  constructor(private readonly host: Services['host']) {}

  /** Asks anew each time, since a link may have been changed. */
  async learn(path: string): Promise<void> {
    const key = await this.host.call('files.identify', { path });
    if (key !== this.keys.value.get(path)) this.keys.value = new Map(this.keys.value).set(path, key);
  }

  /** Takes answers that came with other news. */
  note(files: readonly { readonly path: string; readonly key: string }[]): void {
    this.keys.value = new Map([...this.keys.value, ...files.map(({ path, key }) => [path, key] as const)]);
  }

  isSameFile(one: string, other: string): boolean {
    const keys = this.keys.value;
    return (keys.get(one) ?? one) === (keys.get(other) ?? other);
  }
}

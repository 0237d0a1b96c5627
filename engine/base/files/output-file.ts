/** A buffered file. It takes its name only when the whole job has succeeded. Faults are thrown as `SqrError`. */
export interface OutputFile {
  /** How many bytes have been written. */
  readonly position: number;
  /** UTF-8 unless told otherwise. */
  write(text: string, encoding?: 'utf8' | 'latin1'): void;
  /** The bytes may be reused as soon as this returns. */
  writeBytes(bytes: Uint8Array): void;
  /** Only needed to free the descriptor early, when a job has many files. */
  close(): void;
}

import type { RecordingOrder } from '../../engine/jobs';

export const isRecordingOption = (word: string): boolean => /^--(record=.|now=|trace$)/.test(word);

export function recordingOrder(options: readonly string[]): RecordingOrder {
  const valueOf = (start: string): string | undefined =>
    options.findLast((word) => word.startsWith(start))?.slice(start.length);
  return { record: valueOf('--record='), now: valueOf('--now='), trace: options.includes('--trace') };
}

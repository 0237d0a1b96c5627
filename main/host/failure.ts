import type * as z from 'zod/mini';
import { applicationMessages, type Message } from '../../engine/base';

/** What to tell the user about anything thrown. Never a stack trace. */
export function describeFailure(error: unknown): Message {
  // Not `instanceof`: each bundle has its own SqrError class.
  const known = (error as { diagnostic?: Message } | undefined)?.diagnostic;
  return known ?? applicationMessages.internal(causeOf(error));
}

export function causeOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function describeIssues(error: z.core.$ZodError): string {
  return error.issues.map(({ path, message }) => `${path.join('.') || 'its input'}: ${message}`).join('; ');
}

import { formatDateLabel, formatTime } from '@workfort/ui';
import type { NoteSummary } from '../shared.ts';

export function titleOf({ title, excerpt }: NoteSummary): string {
  return title || excerpt.trim().split('\n', 1)[0] || 'Untitled';
}

/** The line under a note's title in the list. */
export function outlineOf({ title, excerpt, updatedAt }: NoteSummary): string {
  return [formatDateLabel(updatedAt), title && excerpt.trim()].filter(Boolean).join(' · ');
}

export function when(iso: string): string {
  return `${formatDateLabel(iso)}, ${formatTime(iso)}`;
}

import { formatDateLabel, formatTime } from '@workfort/ui';
import type { NoteSummary } from '../shared.ts';

export function titleOf({ title, excerpt }: NoteSummary): string {
  return title || excerpt.trim().split('\n', 1)[0] || 'Untitled';
}

export function when(iso: string): string {
  return `${formatDateLabel(iso)}, ${formatTime(iso)}`;
}

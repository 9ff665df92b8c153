import { html, nothing, type TemplateResult } from 'lit';
import { href } from '../../router.ts';

export type Tone = 'success' | 'warning' | 'error' | 'info' | 'accent';

const UNITS: [Intl.RelativeTimeFormatUnit, ms: number][] = [
  ['year', 365 * 86_400_000],
  ['day', 86_400_000],
  ['hour', 3_600_000],
  ['minute', 60_000],
];
const relative = new Intl.RelativeTimeFormat('en');
const exact = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'medium' });

export function exactTime(iso: string): TemplateResult {
  return html`<time datetime=${iso} title=${iso}>${exact.format(new Date(iso))}</time>`;
}

/** "3 hours ago" or "in 30 days". */
export function relativeTime(iso: string): TemplateResult {
  const ahead = Date.parse(iso) - Date.now();
  const [unit, ms = 1] = UNITS.find(([, size]) => Math.abs(ahead) >= size * 0.99) ?? [];
  const text = unit ? relative.format(Math.round(ahead / ms), unit) : 'just now';
  return html`<time datetime=${iso} title=${exact.format(new Date(iso))}>${text}</time>`;
}

export function tag(text: unknown, tone?: Tone): TemplateResult {
  return html`<span class="wf-tag ad-tag" color=${tone ?? nothing}>${text}</span>`;
}

export function code(text: unknown): TemplateResult {
  return html`<code class="ad-code">${text}</code>`;
}

export function muted(text: unknown): TemplateResult {
  return html`<span class="ad-muted">${text}</span>`;
}

export function link(path: string, text: unknown): TemplateResult {
  return html`<a class="ad-link" href=${href(path)}>${text}</a>`;
}

/** What a row is about: a name, with a picture before it and a note below. */
export function subject(name: unknown, note?: unknown, picture?: unknown): TemplateResult {
  return html`<div class="ad-subject">${picture}<div><div>${name}</div>${note ? html`<small>${note}</small>` : nothing}</div></div>`;
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString()} ${noun}${count === 1 ? '' : 's'}`;
}

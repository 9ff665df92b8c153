import { html, nothing, type TemplateResult } from 'lit';
import { href } from '../../router.ts';
import { setTitle } from '../../title.ts';
import { notFound } from '../../views/message.ts';

interface Heading {
  title: string;
  text?: unknown;
  actions?: unknown;
}

interface PageHeading extends Heading {
  /** The list that a page about one thing belongs to. */
  parent?: { label: string; path: string };
  /** Shown after the title. */
  tags?: unknown;
}

/** The top of a page, which also names the browser's tab. */
export function pageHeader({ title, text, actions, parent, tags }: PageHeading): TemplateResult {
  setTitle(title, ...(parent ? [parent.label] : []));
  const trail =
    parent &&
    html`<wf-breadcrumbs class="ad-trail"><a href=${href(parent.path)}>${parent.label}</a><span>${title}</span></wf-breadcrumbs>`;
  return html`${trail}<header class="sh-page-header">
    <div class="ad-heading"><div class="wf-row"><h1>${title}</h1>${tags}</div>${text ? html`<p>${text}</p>` : nothing}</div>
    <div class="wf-row">${actions}</div>
  </header>`;
}

/** A part of a page: on a wide screen, its heading stands to the left of its content. */
export function section({ title, text, actions }: Heading, content: unknown): TemplateResult {
  return html`<section class="ad-section" aria-label=${title}>
    <div class="ad-section-heading"><h2>${title}</h2>${text ? html`<p>${text}</p>` : nothing}${actions}</div>
    <div class="ad-section-body">${content}</div>
  </section>`;
}

/** Labelled values. Those without a value are left out. */
export function facts(values: Record<string, unknown>): TemplateResult {
  const given = Object.entries(values).filter(([, value]) => value);
  return html`<dl class="ad-facts">${given.map(([label, value]) => html`<div><dt>${label}</dt><dd>${value}</dd></div>`)}</dl>`;
}

export function button(label: string, onClick: () => void, look?: 'primary' | 'destructive'): TemplateResult {
  return html`<wf-button variant=${look === 'primary' ? 'filled' : 'outline'}
    color=${look === 'destructive' ? 'error' : nothing} @click=${onClick}>${label}</wf-button>`;
}

export function missingPage(): TemplateResult {
  setTitle('Page not found');
  return notFound();
}

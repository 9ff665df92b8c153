import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { initials } from '../../format.ts';
import { define, setAttributes } from '../../lib/dom.ts';
import { PartsElement } from '../../lib/parts-element.ts';
import '../status-dot/status-dot.ts';
import type { Status } from '../status-dot/status-dot.ts';

/**
 * A person's initials, on a colour that follows from the name.
 * @tag wf-avatar
 */
export class WfAvatar extends PartsElement {
  /** A username or a full name. */
  @property() username = '';
  /** Its diameter. */
  @property({ reflect: true, useDefault: true }) size: 'sm' | 'md' | 'lg' = 'md';
  /** Adds a dot: `online`, `offline` or `away`. */
  @property() status?: Status;

  protected render(): TemplateResult {
    const dot = this.status ? html`<wf-status-dot status=${this.status} aria-hidden="true"></wf-status-dot>` : nothing;
    return html`${initials(this.username)}${dot}`;
  }

  protected override updated(): void {
    const name = this.username || 'Unknown';
    const hue = [...name].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 360, 0);
    this.style.setProperty('--wf-hue', String(hue));
    setAttributes(this, { role: 'img', 'aria-label': this.status ? `${name}, ${this.status}` : name });
  }
}

define('wf-avatar', WfAvatar);

import { property } from 'lit/decorators.js';
import { define, setAttributes } from '../../lib/dom.ts';
import { KitElement } from '../../lib/element.ts';

/** Whether someone or something is there. */
export type Status = 'online' | 'offline' | 'away';

/**
 * A presence or health mark. Each status has its own shape as well as its own colour.
 * @tag wf-status-dot
 */
export class WfStatusDot extends KitElement {
  /** `online`, `offline` or `away`. */
  @property({ reflect: true }) status: Status = 'offline';
  /** What a screen reader says instead of the status. */
  @property() label = '';

  protected override updated(): void {
    setAttributes(this, { role: 'img', 'aria-label': this.label || this.status });
  }
}

define('wf-status-dot', WfStatusDot);

import { property } from 'lit/decorators.js';
import { define, setAttributes } from '../../lib/dom.ts';
import { KitElement } from '../../lib/element.ts';

/**
 * A bar that shows how far a task has got.
 * @tag wf-progress
 */
export class WfProgress extends KitElement {
  /** How much is done. Without it the bar shows only that work is under way. */
  @property({ type: Number }) value?: number;
  /** The value at which it is complete. */
  @property({ type: Number }) max = 100;
  /** The accessible name. */
  @property() label = 'Progress';

  protected override updated(): void {
    const done = this.value == null ? null : Math.min(Math.max(this.value || 0, 0), this.max);
    setAttributes(this, {
      role: 'progressbar',
      'aria-label': this.label,
      'aria-valuenow': done,
      'aria-valuemax': this.max,
    });
    this.style.setProperty('--wf-done', done === null ? null : `${(100 * done) / this.max || 0}%`);
  }
}

define('wf-progress', WfProgress);

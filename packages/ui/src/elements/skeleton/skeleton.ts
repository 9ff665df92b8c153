import { property } from 'lit/decorators.js';
import { define } from '../../lib/dom.ts';
import { KitElement } from '../../lib/element.ts';

/**
 * Holds the place of content that is loading.
 * @tag wf-skeleton
 */
export class WfSkeleton extends KitElement {
  /** A CSS length. */
  @property() width = '100%';
  /** A CSS length. */
  @property() height = '1em';

  protected override updated(): void {
    this.ariaHidden = 'true';
    this.style.width = this.width;
    this.style.height = this.height;
  }
}

define('wf-skeleton', WfSkeleton);

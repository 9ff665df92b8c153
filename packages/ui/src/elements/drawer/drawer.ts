import { property } from 'lit/decorators.js';
import { define } from '../../lib/dom.ts';
import { Overlay } from '../../lib/overlay.ts';

/**
 * A modal dialog along one side of the window.
 * @tag wf-drawer
 * @slot footer - A row of actions at the bottom.
 * @cssprop --wf-dialog-width - Its width; 28rem unless set.
 * @fires wf-close - The user closed it.
 */
export class WfDrawer extends Overlay {
  /** The side that it comes from. */
  @property({ reflect: true, useDefault: true }) position: 'right' | 'left' = 'right';
}

define('wf-drawer', WfDrawer);

import { define } from '../../lib/dom.ts';
import { Overlay } from '../../lib/overlay.ts';

/**
 * A modal dialog, also available as `wf-modal`. The focus goes to the child with `autofocus`, or else the first
 * control, and returns when it closes.
 * @tag wf-dialog
 * @slot footer - A row of actions at the bottom.
 * @cssprop --wf-dialog-width - Its width; 28rem unless set.
 * @fires wf-close - The user closed it.
 */
export class WfDialog extends Overlay {}

define('wf-dialog', WfDialog);
define('wf-modal', class extends WfDialog {});

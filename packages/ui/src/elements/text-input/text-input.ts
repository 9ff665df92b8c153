import { define } from '../../lib/dom.ts';
import { WfInput } from '../input/input.ts';

/**
 * A `wf-input` whose events carry the value.
 * @tag wf-text-input
 * @fires wf-input - The user changed the text: `{value}`.
 * @fires wf-change - The user committed a change: `{value}`.
 */
export class WfTextInput extends WfInput {
  constructor() {
    super();
    this.parts.addEventListener('input', () => this.emit('wf-input', { value: this.value }));
    this.parts.addEventListener('change', () => this.emit('wf-change', { value: this.value }));
  }
}

define('wf-text-input', WfTextInput);

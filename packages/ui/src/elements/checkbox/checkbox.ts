import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { define } from '../../lib/dom.ts';
import { Field } from '../../lib/field.ts';
import { icon } from '../../lib/icons.ts';

/**
 * A yes or no, on a native checkbox.
 * @tag wf-checkbox
 * @fires input - The user changed it.
 * @fires change - The user changed it.
 */
export class WfCheckbox extends Field {
  /** What the form submits while it is checked. */
  @property() value = 'on';

  /** A state that was set before there was a control to hold it. */
  #early = false;

  /** The current state. The attribute is the state that a reset returns to. */
  @property({ type: Boolean })
  get checked(): boolean {
    return this.control?.checked ?? this.#early;
  }

  set checked(checked: boolean) {
    if (this.control) this.control.checked = checked;
    else this.#early = Boolean(checked);
  }

  protected get controlRole(): 'switch' | undefined {
    return undefined;
  }

  protected override firstUpdated(): void {
    this.checked = this.#early;
  }

  protected renderControl(): TemplateResult {
    return html`<span class="wf-check"><input class="wf-control" type="checkbox" role=${this.controlRole ?? nothing}
      name=${this.name || nothing} value=${this.value} ?checked=${this.hasAttribute('checked')}>${icon('check')}</span>`;
  }
}

define('wf-checkbox', WfCheckbox);

import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { define } from '../../lib/dom.ts';
import { ValueField } from '../../lib/field.ts';

/**
 * A one-line field, on a native `<input>`.
 * @tag wf-input
 * @fires input - The user changed the text.
 * @fires change - The user committed a change.
 */
export class WfInput extends ValueField {
  /** Any textual input type, such as `email`, `password`, `search`, `number` or `date`. */
  @property() type = 'text';
  /** Tells browsers and password managers what it holds. */
  @property() autocomplete?: string;
  /** Can be read and copied, not edited. */
  @property({ type: Boolean }) readonly = false;
  /** As on a native input. */
  @property() pattern?: string;
  /** As on a native input. */
  @property({ type: Number }) minlength?: number;
  /** As on a native input. */
  @property({ type: Number }) maxlength?: number;
  /** As on a native input. */
  @property() min?: string | number;
  /** As on a native input. */
  @property() max?: string | number;
  /** As on a native input. */
  @property() step?: string | number;

  /** Selects all of the text. */
  select(): void {
    this.control?.select();
  }

  protected renderControl(): TemplateResult {
    return html`<input class="wf-control" type=${this.type} name=${this.name || nothing} value=${this.defaultValue}
      placeholder=${this.placeholder || nothing} autocomplete=${this.autocomplete ?? nothing} ?readonly=${this.readonly}
      inputmode=${this.inputMode || nothing} autocapitalize=${this.autocapitalize || nothing}
      pattern=${this.pattern ?? nothing} minlength=${this.minlength ?? nothing} maxlength=${this.maxlength ?? nothing}
      min=${this.min ?? nothing} max=${this.max ?? nothing} step=${this.step ?? nothing}>`;
  }
}

define('wf-input', WfInput);

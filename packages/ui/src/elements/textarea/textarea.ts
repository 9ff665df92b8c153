import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { define } from '../../lib/dom.ts';
import { ValueField } from '../../lib/field.ts';

/**
 * A field for several lines, on a native `<textarea>`.
 * @tag wf-textarea
 * @fires input - The user changed the text.
 * @fires change - The user committed a change.
 */
export class WfTextarea extends ValueField<HTMLTextAreaElement> {
  /** Its height, in lines. */
  @property({ type: Number }) rows = 4;
  /** Can be read and copied, not edited. */
  @property({ type: Boolean }) readonly = false;
  /** As on a native textarea. */
  @property({ type: Number }) minlength?: number;
  /** As on a native textarea. */
  @property({ type: Number }) maxlength?: number;

  protected renderControl(): TemplateResult {
    return html`<textarea class="wf-control" name=${this.name || nothing} .defaultValue=${this.defaultValue}
      placeholder=${this.placeholder || nothing} rows=${this.rows} ?readonly=${this.readonly}
      minlength=${this.minlength ?? nothing} maxlength=${this.maxlength ?? nothing}></textarea>`;
  }
}

define('wf-textarea', WfTextarea);

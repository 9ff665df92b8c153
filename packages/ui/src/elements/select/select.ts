import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { ChoiceField } from '../../lib/choice-field.ts';
import { define } from '../../lib/dom.ts';
import { icon } from '../../lib/icons.ts';

/**
 * One choice from a short list, on a native `<select>`. With a `placeholder` it starts empty.
 * @tag wf-select
 * @fires input - The user chose an option.
 * @fires change - The user chose an option.
 */
export class WfSelect extends ChoiceField<HTMLSelectElement> {
  /** A value whose option has not arrived yet. */
  #awaited?: string;

  protected override readValue(): string {
    return this.#awaited ?? super.readValue();
  }

  protected override writeValue(value: string): void {
    const select = this.control as HTMLSelectElement;
    select.value = value;
    this.#awaited = select.selectedIndex < 0 && value !== '' ? value : undefined;
  }

  protected override update(changed: PropertyValues): void {
    // Option nodes are reused by position, so the selection has to follow its value to a new place.
    const chosen = this.hasUpdated ? this.value : '';
    super.update(changed);
    if (chosen !== '' && (this.#awaited || this.choices.some(({ value }) => value === chosen))) this.writeValue(chosen);
  }

  #chosenByUser(): void {
    this.#awaited = undefined;
  }

  protected renderControl(): TemplateResult {
    const { defaultValue } = this;
    return html`<span class="wf-picker">
      <select class="wf-control" name=${this.name || nothing} @input=${this.#chosenByUser}>
        ${this.placeholder ? html`<option class="wf-placeholder" value="">${this.placeholder}</option>` : nothing}
        ${this.choices.map(
          ({ value, label, disabled }) =>
            html`<option value=${value} ?disabled=${disabled} ?selected=${value === defaultValue}>${label}</option>`,
        )}
      </select>${icon('chevron')}</span>`;
  }
}

define('wf-select', WfSelect);

import { html, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { define } from '../../lib/dom.ts';
import { icon } from '../../lib/icons.ts';
import { PartsElement } from '../../lib/parts-element.ts';

/**
 * A message box that grows with its text. Enter sends; Shift+Enter starts a new line.
 * @tag wf-compose-input
 * @fires wf-send - The user sent text that is not blank: `{body}`, trimmed. The box empties unless this is cancelled.
 */
export class WfComposeInput extends PartsElement {
  /** Shown while it is empty. */
  @property() placeholder = '';
  /** The accessible name; the placeholder unless set. */
  @property() label = '';
  /** The draft. */
  @property() value = '';
  /** Nothing can be typed or sent. The draft is kept. */
  @property({ type: Boolean, reflect: true }) disabled = false;

  /** Focuses the text box. */
  override focus(options?: FocusOptions): void {
    if (this.isConnected) this.performUpdate();
    this.parts.querySelector('textarea')?.focus(options);
  }

  #send(): void {
    const body = this.value.trim();
    if (body && this.emit('wf-send', { body })) this.value = '';
    this.focus();
  }

  #onInput(event: Event): void {
    this.value = (event.target as HTMLTextAreaElement).value;
  }

  #onKeydown(event: KeyboardEvent): void {
    // Enter also confirms a word in an input method.
    if (event.key !== 'Enter' || event.shiftKey || event.isComposing) return;
    event.preventDefault();
    this.#send();
  }

  protected render(): TemplateResult {
    return html`<textarea rows="1" enterkeyhint="send" aria-label=${this.label || this.placeholder || 'Message'}
        placeholder=${this.placeholder} ?disabled=${this.disabled} .value=${live(this.value)}
        @input=${this.#onInput} @keydown=${this.#onKeydown}></textarea>
      <button type="button" class="wf-button" variant="filled" size="sm" aria-label="Send"
        ?disabled=${this.disabled || !this.value.trim()} @click=${this.#send}>${icon('up')}</button>`;
  }
}

define('wf-compose-input', WfComposeInput);

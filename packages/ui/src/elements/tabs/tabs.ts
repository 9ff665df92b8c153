import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { define, setAttributes, uniqueId } from '../../lib/dom.ts';
import { itemForKey } from '../../lib/keys.ts';
import { PartsElement } from '../../lib/parts-element.ts';
import '../tab-panel/tab-panel.ts';
import type { WfTabPanel } from '../tab-panel/tab-panel.ts';

const nameOf = (panel: WfTabPanel): string => panel.name || panel.label;

/**
 * Shows one of its `wf-tab-panel` children at a time, with a tab for each. The arrow keys, Home and End choose a tab.
 * @tag wf-tabs
 * @fires wf-change - The user chose a tab: `{value}`.
 */
export class WfTabs extends PartsElement {
  /** The name of the panel that shows. If no panel has it, the first shows. */
  @property() value = '';
  /** The accessible name of the row of tabs. */
  @property() label = '';

  get #panels(): WfTabPanel[] {
    return [...this.querySelectorAll<WfTabPanel>(':scope > wf-tab-panel')];
  }

  get #current(): WfTabPanel | undefined {
    const usable = this.#panels.filter(({ disabled }) => !disabled);
    return usable.find((panel) => nameOf(panel) === this.value) ?? usable[0];
  }

  protected override childrenChanged(): void {
    this.requestUpdate();
  }

  #choose(panel: WfTabPanel): void {
    if (panel === this.#current) return;
    this.value = nameOf(panel);
    this.performUpdate();
    this.parts.querySelector<HTMLElement>('[aria-selected="true"]')?.focus();
    this.emit('wf-change', { value: this.value });
  }

  #onKeydown(event: KeyboardEvent): void {
    const usable = this.#panels.filter(({ disabled }) => !disabled);
    const next = itemForKey(event, usable, this.#current, ['ArrowLeft', 'ArrowRight']);
    if (next) this.#choose(next);
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    const current = this.#current;
    for (const panel of this.#panels) {
      panel.id ||= uniqueId();
      panel.hidden = panel !== current;
      setAttributes(panel, { role: 'tabpanel', tabindex: 0, 'aria-labelledby': `${panel.id}-tab` });
    }
  }

  protected render(): TemplateResult {
    return html`<div class="wf-tablist" role="tablist" aria-label=${this.label || nothing} @keydown=${this.#onKeydown}>
      ${this.#panels.map(
        (panel) => html`<button type="button" class="wf-tab" role="tab" id="${panel.id}-tab" aria-controls=${panel.id}
          aria-selected=${!panel.hidden} tabindex=${panel.hidden ? -1 : 0} ?disabled=${panel.disabled}
          @click=${() => this.#choose(panel)}>${panel.label}</button>`,
      )}
    </div>`;
  }
}

define('wf-tabs', WfTabs);

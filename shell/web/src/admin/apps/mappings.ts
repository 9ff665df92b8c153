import type { AppInfo, DiscoveredRoles, RoleMappingInfo } from '@workfort/contract/admin';
import type { WfInput } from '@workfort/ui';
import { html, nothing, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { repeat } from 'lit/directives/repeat.js';
import { api } from '../../api.ts';
import { addGuard } from '../../unsaved.ts';
import { adminApi, DataElement } from '../parts/data.ts';
import { announce, submitWith } from '../parts/form.ts';
import { button } from '../parts/layout.ts';
import { groupPicker } from '../parts/pickers.ts';
import type { Column } from '../parts/table.ts';
import { code, muted, tag } from '../parts/text.ts';

export const DEFAULT_ROLES: TemplateResult = html`<p class="ad-text">Everyone who is signed in has the role ${code('user')}, and admins have ${code('admin')}.</p>`;

const MODES = [
  { value: 'everyone', label: 'Everyone who is signed in' },
  { value: 'mapped', label: 'Only the groups mapped below' },
];
const ICONS = { up: 'm4 10 4-4 4 4', down: 'm4 6 4 4 4-4', remove: 'm4 4 8 8m0-8-8 8' };

export function mappingColumns<T extends RoleMappingInfo>(rules: T[]): Column<T>[] {
  return [
    { label: 'Group', kind: 'main', cell: (rule) => html`${muted(`${rules.indexOf(rule) + 1}.`)} ${rule.group}` },
    { label: 'Role', cell: ({ role }) => tag(role) },
  ];
}

interface Row extends RoleMappingInfo {
  key: number;
}

interface Draft {
  restricted: boolean;
  rows: Row[];
}

/** Edits the ordered mappings of a registered app, and suggests the roles that the service lists. */
@customElement('wf-admin-mappings')
export class Mappings extends DataElement<DiscoveredRoles> {
  @property({ attribute: false }) app!: AppInfo;
  /** Absent until the first edit, so that until then the form follows the server. */
  @state() private edited: Draft | undefined;
  #unguard: (() => void) | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    this.#unguard = addGuard('/admin', () => this.edited && `The access of ${this.app.label} has unsaved changes.`);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#unguard?.();
  }

  get #draft(): Draft {
    const { roles } = this.app;
    return this.edited ?? { restricted: roles !== null, rows: (roles ?? []).map((rule, key) => ({ ...rule, key })) };
  }

  protected source(): string {
    return adminApi`/apps/${this.app.name}/roles`;
  }

  /** Moving or removing a row drops the focus in it, so `focus` says where that goes. */
  async #edit(changes: Partial<Draft>, focus?: string): Promise<void> {
    this.edited = { ...this.#draft, ...changes };
    await this.updateComplete;
    if (focus) this.querySelector<HTMLElement>(focus)?.focus();
  }

  #add(): void {
    const { rows } = this.#draft;
    const key = Math.max(-1, ...rows.map((row) => row.key)) + 1;
    this.#edit({ rows: [...rows, { key, group: '', role: '' }] }, `[data-key="${key}"] wf-combobox`);
  }

  #row(row: Row, index: number): TemplateResult {
    const { rows } = this.#draft;
    const others = rows.toSpliced(index, 1);
    const number = index + 1;
    const tool = (icon: keyof typeof ICONS, label: string, result: Row[] | undefined): TemplateResult => {
      const focus = icon === 'remove' ? '.ad-add' : `[data-key="${row.key}"] .ad-${icon}`;
      // `aria-disabled` and not `disabled`, so that a row that reaches either end keeps the focus.
      return html`<button type="button" class="wf-button ad-${icon}" variant="text" aria-label=${label}
        aria-disabled=${!result} @click=${() => result && this.#edit({ rows: result }, focus)}>
        <svg class="wf-icon" viewBox="0 0 16 16" aria-hidden="true"><path d=${ICONS[icon]} /></svg></button>`;
    };
    const onInput = ({ target }: Event): void => {
      const { name, value } = target as WfInput;
      this.#edit({ rows: rows.with(index, { ...row, [name.endsWith('group') ? 'group' : 'role']: value }) });
    };
    return html`<li data-key=${row.key} @input=${onInput}>
      <span class="ad-muted" aria-hidden="true">${number}</span>
      ${groupPicker({ name: `roles.${index}.group`, label: `Group ${number}`, value: row.group, hideLabel: true })}
      <span class="ad-muted" aria-hidden="true">as</span>
      <wf-combobox required name="roles.${index}.role" label="Role ${number}" hide-label placeholder="Role"
        .value=${row.role} .options=${this.task.value?.roles.map(({ name }) => name) ?? []}></wf-combobox>
      <div>
        ${tool('up', `Move mapping ${number} up`, index > 0 ? others.toSpliced(index - 1, 0, row) : undefined)}
        ${tool('down', `Move mapping ${number} down`, number < rows.length ? others.toSpliced(number, 0, row) : undefined)}
        ${tool('remove', `Remove mapping ${number}`, others)}
      </div>
    </li>`;
  }

  #discovered(): unknown {
    const { roles = [], problem } = this.task.value ?? {};
    if (problem) return html`<p class="wf-help">Its roles could not be discovered, so type them. ${problem}</p>`;
    if (roles.length === 0) return nothing;
    return html`<div class="wf-help">The service lists these roles:
      <ul class="ad-roles">${roles.map(({ name, description }) => html`<li>${code(name)} ${description}</li>`)}</ul></div>`;
  }

  readonly #save = submitWith(async () => {
    const { restricted, rows } = this.#draft;
    const roles = restricted ? rows.map(({ group, role }) => ({ group, role })) : null;
    this.app = await api(adminApi`/apps/${this.app.name}`, { method: 'PATCH', body: { roles } });
    this.edited = undefined;
    void announce('Access saved');
  });

  protected override render(): TemplateResult {
    const { restricted, rows } = this.#draft;
    const onMode = ({ currentTarget }: Event): unknown =>
      this.#edit({ restricted: (currentTarget as WfInput).value === 'mapped' });
    const discard = (): void => {
      this.edited = undefined;
      this.querySelector('wf-select')?.focus();
    };
    const mapped = html`
      ${
        rows.length > 0
          ? html`<ol class="ad-mappings">${repeat(rows, ({ key }) => key, this.#row.bind(this))}</ol>`
          : html`<p class="ad-text">With no mappings, nobody can reach this app.</p>`
      }
      <div><wf-button class="ad-add" size="sm" @click=${this.#add}>Add mapping</wf-button></div>${this.#discovered()}`;
    return html`<form class="ad-box wf-stack" novalidate @submit=${this.#save}>
      <wf-select label="Who may use it" .options=${MODES} .value=${restricted ? 'mapped' : 'everyone'} @input=${onMode}></wf-select>
      ${restricted ? mapped : DEFAULT_ROLES}
      <div class="ad-box-footer">
        ${this.edited ? html`<span class="wf-help">Unsaved changes</span>${button('Discard', discard)}` : nothing}
        <wf-button type="submit" variant=${this.edited ? 'filled' : 'outline'}>Save access</wf-button>
      </div>
    </form>`;
  }
}

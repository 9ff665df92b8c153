import type { AppInfo, GroupInfo, Listing, UserInfo } from '@workfort/contract/admin';
import type { Option, WfCombobox } from '@workfort/ui';
import { html, type TemplateResult } from 'lit';
import { api } from '../../api.ts';
import { adminApi } from './data.ts';

interface Picker {
  name: string;
  label: string;
  value?: string;
  help?: string;
  hideLabel?: boolean;
}

/** A text field that suggests what the server finds. The server also judges the value, so a failed search is harmless. */
function picker<T>(kind: string, toOption: (item: T) => Option, field: Picker): TemplateResult {
  const suggest = async ({ currentTarget }: Event): Promise<void> => {
    const box = currentTarget as WfCombobox;
    const typed = box.value;
    const found = await api<Listing<T>>(adminApi`/${kind}?limit=20&search=${typed}`).catch(() => undefined);
    if (found && box.value === typed) box.options = found.items.map(toOption);
  };
  const { name, label, value = '', help = '', hideLabel = false } = field;
  return html`<wf-combobox required name=${name} label=${label} help=${help} ?hide-label=${hideLabel}
    placeholder="Search ${kind}" .value=${value} @focusin=${suggest} @input=${suggest}></wf-combobox>`;
}

/** Its value is a username. */
export function userPicker(field: Picker): TemplateResult {
  const toOption = ({ username, displayName }: UserInfo): Option => ({
    value: username,
    label: displayName === username ? username : `${username} (${displayName})`,
  });
  return picker('users', toOption, field);
}

/** Its value is a group's name. */
export function groupPicker(field: Picker): TemplateResult {
  return picker('groups', ({ name }: GroupInfo) => ({ value: name }), field);
}

export function serviceOptions(services: Pick<AppInfo, 'name' | 'label'>[]): Option[] {
  const labels = new Map(services.filter(({ name }) => name).map(({ name, label }) => [name, label]));
  return [...labels].map(([value, label]) => ({ value, label }));
}

import type { AppInfo, Explanation, Listing } from '@workfort/contract/admin';
import { html, nothing, type TemplateResult } from 'lit';
import { api } from '../api.ts';
import { navigate } from '../router.ts';
import { state } from '../state.ts';
import { emptyState } from '../views/message.ts';
import { mappingColumns } from './apps/mappings.ts';
import { adminApi, refresh, withData } from './parts/data.ts';
import { submitWith } from './parts/form.ts';
import { pageHeader, section } from './parts/layout.ts';
import { serviceOptions, userPicker } from './parts/pickers.ts';
import { table } from './parts/table.ts';
import { muted, tag } from './parts/text.ts';

const ask = submitWith(async (values) => {
  const query = `?${new URLSearchParams(values)}`;
  // Asked here first, so that an unknown name is reported beside its field.
  await api(adminApi`/explain` + query);
  if (query === location.search) await refresh();
  else navigate(`/admin/explain${query}`);
});

function question(apps: AppInfo[], chosen: URLSearchParams): TemplateResult {
  const who = state.external
    ? html`<wf-input name="groups" label="Someone in the groups" placeholder="editors, admins" .value=${chosen.get('groups') ?? ''}></wf-input>`
    : userPicker({ name: 'user', label: 'User', value: chosen.get('user') ?? '' });
  return html`<form class="ad-question" novalidate @submit=${ask}>${who}
    <wf-select name="service" label="Service" required placeholder="Choose a service" .options=${serviceOptions(apps)}
      .value=${chosen.get('service') ?? ''}></wf-select>
    <wf-button type="submit" variant="filled">Explain</wf-button>
  </form>`;
}

function mappings(rules: NonNullable<Explanation['rules']>, matched: number | undefined): TemplateResult {
  const result = (rule: (typeof rules)[number]): TemplateResult => {
    if (rules.indexOf(rule) === matched) return tag('Matched', 'success');
    return muted(rule.member ? 'A member, but not used' : 'Not a member');
  };
  const columns = [...mappingColumns(rules), { label: 'Result', cell: result }];
  return section(
    { title: 'Mappings', text: 'Tried from the top. The first match wins.' },
    table({ label: 'Mappings', columns, empty: 'There are none, so nobody has a role.' }, rules),
  );
}

function answer({ allowed, summary, role, rule, rules, groups, claims }: Explanation): TemplateResult {
  return html`<wf-banner class="ad-verdict" variant=${allowed ? 'success' : 'error'}
      headline=${allowed ? `Allowed, with the role ${role}` : 'Refused'}><p class="ad-text">${summary}</p></wf-banner>
    ${rules ? mappings(rules, rule) : nothing}
    ${section({ title: 'Groups' }, html`<div class="wf-row">${groups.map((name) => tag(name))}</div>`)}
    ${
      claims &&
      section(
        { title: 'Claims', text: 'What the service would be told. Each token also has iat, exp and jti.' },
        html`<pre class="ad-json">${JSON.stringify(claims, null, 2)}</pre>`,
      )
    }`;
}

export function explainPage(): TemplateResult {
  const chosen = new URLSearchParams(location.search);
  const isAsked = chosen.get('service') && (chosen.get('user') || chosen.has('groups'));
  const invitation = emptyState(
    'shield',
    html`<h2>Why can someone open a service, or not?</h2>`,
    'Choose both above. The answer comes from the same rules that judge real requests.',
  );
  return html`${pageHeader({ title: 'Explain access', text: 'The mapping that matches, and the claims that would be sent.' })}
    ${withData(adminApi`/apps`, ({ items }: Listing<AppInfo>) => question(items, chosen))}
    ${isAsked ? withData(adminApi`/explain` + location.search, answer) : invitation}`;
}

import { html, type TemplateResult } from 'lit';
import { href } from '../../router.ts';
import { setTitle } from '../../title.ts';
import { emptyState } from '../../views/message.ts';

/** In place of Users and Groups, for an external auth service that has no remote of its own. */
export function externalUsersPage(): TemplateResult {
  setTitle('Users');
  return emptyState(
    'user',
    html`<h1>Users are managed elsewhere</h1>`,
    "People and their groups live in this fort's external auth service. To give a group a role, type its name in an app's mappings.",
    html`<a class="wf-button" href=${href('/admin/apps')}>Go to Apps</a>`,
  );
}

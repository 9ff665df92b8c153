import { getAuthClient } from '@workfort/auth';
import { html, type TemplateResult } from 'lit';
import { fort } from '../boot.ts';
import { setTitle } from '../title.ts';
import { card } from './card.ts';

const RETRY_MS = 3000;

/** The address stays as it is: nobody has been signed out, and the page that it names opens once the outage is over. */
export function outagePage(): () => TemplateResult {
  const retry = (): unknown =>
    getAuthClient()
      .init()
      .then(
        () => location.reload(),
        () => {},
      );
  setTitle('Unavailable');
  setInterval(retry, RETRY_MS);
  return () =>
    card(
      fort.label,
      'This page will carry on by itself in a moment.',
      html`<wf-banner variant="error" headline="The sign-in service is unavailable. Retrying…"></wf-banner>
        <wf-button size="lg" @click=${() => location.reload()}>Retry now</wf-button>`,
    );
}

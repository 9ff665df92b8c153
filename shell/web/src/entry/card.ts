import { html, nothing, type TemplateResult } from 'lit';
import { boot } from '../boot.ts';
import { otherTheme, toggleTheme } from '../theme.ts';
import { icon, logo } from '../views/icons.ts';

/** The frame of every page outside the workspace. */
export function card(heading: string, lead: string, body: unknown, footnote?: unknown): TemplateResult {
  const hasOtherForts = boot.fort && boot.forts.length > 1;
  return html`<div class="sh-entry">
    <main>
      ${logo()}
      <h1>${heading}</h1>
      <p class="sh-entry-lead">${lead}</p>
      <div class="sh-entry-card wf-stack">${body}</div>
      ${footnote ? html`<p class="sh-entry-note">${footnote}</p>` : nothing}
    </main>
    <footer>
      ${hasOtherForts ? html`<a class="wf-button" variant="text" href="/">${icon('fort')}All forts</a>` : nothing}
      <button class="wf-button" variant="text" @click=${toggleTheme}>${icon(otherTheme())}Switch to ${otherTheme()} theme</button>
    </footer>
  </div>`;
}

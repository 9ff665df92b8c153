import { html, type TemplateResult } from 'lit';
import { example, toast } from '../example.ts';

const REGIONS = ['Amsterdam', 'Frankfurt', 'London', 'São Paulo', 'Singapore', 'Sydney', 'Tokyo'];

function submit(event: SubmitEvent): void {
  event.preventDefault();
  toast(event, JSON.stringify(Object.fromEntries(new FormData(event.target as HTMLFormElement))), 'success');
}

const form = html`<form class="wf-stack gallery-narrow" @submit=${submit}>
  <wf-input name="project" label="Project name" required help="Shown to everyone in the fort."></wf-input>
  <wf-select name="visibility" label="Visibility" value="team">
    <option value="private">Only me</option>
    <option value="team">My team</option>
    <option value="public" disabled>Everyone</option>
  </wf-select>
  <wf-combobox name="region" label="Region" placeholder="Search regions" strict .options=${REGIONS}></wf-combobox>
  <wf-textarea name="about" label="Description" rows="3" placeholder="What is it for?"></wf-textarea>
  <wf-checkbox name="digest" label="Send a weekly digest" help="On Mondays, in your time zone." checked></wf-checkbox>
  <wf-toggle name="archive" label="Archive when idle"></wf-toggle>
  <div class="wf-row">
    <wf-button type="submit" variant="filled">Create project</wf-button>
    <wf-button type="reset" variant="text">Reset</wf-button>
  </div>
</form>`;

const invalid = html`<div class="gallery-pairs">
  <wf-input label="Email" type="email" value="someone@" error="Enter a whole address."></wf-input>
  <wf-select label="Role" placeholder="Choose" error="Choose a role." .options=${['Reader', 'Editor']}></wf-select>
  <wf-textarea label="Reason" rows="2" error="Say why."></wf-textarea>
  <wf-combobox label="Backup region" value="Atlantis" error="There is no such region." .options=${REGIONS}></wf-combobox>
  <wf-checkbox label="Accept the terms" error="Accept them to go on."></wf-checkbox>
  <wf-toggle label="Public link" checked error="Only admins may share this."></wf-toggle>
</div>`;

const locked = html`<div class="gallery-pairs">
  <wf-input label="Read only" value="alpha" readonly></wf-input>
  <wf-input label="Disabled" value="Not editable" disabled></wf-input>
  <wf-select label="Disabled choice" placeholder="Choose" disabled></wf-select>
  <wf-combobox label="Disabled search" value="Tokyo" disabled></wf-combobox>
  <wf-checkbox label="Disabled checkbox" checked disabled></wf-checkbox>
  <wf-toggle label="Disabled switch" disabled></wf-toggle>
</div>`;

const messages = html`<wf-text-input aria-label="Filter" placeholder="Filter"></wf-text-input>
  <wf-compose-input placeholder="Message #general"
    @wf-send=${(event: HTMLElementEventMap['wf-send']) => toast(event, event.detail.body)}></wf-compose-input>
  <wf-compose-input placeholder="Reconnecting" disabled></wf-compose-input>`;

export function forms(): TemplateResult {
  return html`${[
    example('A plain form', ['wf-input', 'wf-select', 'wf-combobox', 'wf-textarea', 'wf-checkbox', 'wf-toggle'], form),
    example('Invalid', ['error'], invalid),
    example('Locked', ['readonly', 'disabled'], locked),
    example('Outside a form', ['wf-text-input', 'wf-compose-input'], messages),
  ]}`;
}

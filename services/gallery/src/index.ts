import '@workfort/ui';
import '@workfort/ui/style.css';
import type { RemoteManifest, ServiceProps } from '@workfort/ui';
import { html, render, type TemplateResult } from 'lit';
import './gallery.css';
import { actions } from './pages/actions.ts';
import { data } from './pages/data.ts';
import { feedback } from './pages/feedback.ts';
import { forms } from './pages/forms.ts';
import { navigation } from './pages/navigation.ts';
import { overlays } from './pages/overlays.ts';
import { theme } from './pages/theme.ts';

export const manifest: RemoteManifest = { name: 'gallery', label: 'Gallery', route: '/gallery' };

const PAGES: Record<string, () => TemplateResult> = {
  Buttons: actions,
  Forms: forms,
  Feedback: feedback,
  Overlays: overlays,
  Data: data,
  Navigation: navigation,
  Theme: theme,
};

export default function gallery(props: ServiceProps): HTMLElement {
  const root = Object.assign(document.createElement('div'), { className: 'gallery' });
  render(
    html`<p class="gallery-lead">Every element of <code>@workfort/ui</code>. Write the tag in any framework.</p>
      <wf-tabs label="Kinds of element">
        ${Object.entries(PAGES).map(
          ([label, page]) => html`<wf-tab-panel name=${label.toLowerCase()} label=${label}>${page()}</wf-tab-panel>`,
        )}
      </wf-tabs>
      <wf-toast-container position="bottom-right"></wf-toast-container>`,
    root,
  );
  const tabs = root.querySelector('wf-tabs') as HTMLElementTagNameMap['wf-tabs'];
  const followPath = (): void => {
    tabs.value = props.path.slice(1);
  };
  tabs.addEventListener('wf-change', (event) => event.target === tabs && props.navigate(`/${event.detail.value}`));
  props.subscribe(followPath);
  followPath();
  return root;
}

import { ERROR_STATUS, isUnderRoute, type ServiceInfo } from '@workfort/contract';
import { mountOf } from '../boot.ts';
import { below, currentPath, isFortPage, navigate, onHistoryChange } from '../router.ts';
import { checkSession } from '../session.ts';
import { update } from '../state.ts';
import { setTitle } from '../title.ts';
import type { Failure } from './panel.ts';

/** Holds every frame. It never leaves the document, because a frame that is taken out starts over. */
export const frameDeck: HTMLElement = Object.assign(document.createElement('div'), { className: 'sh-frames' });

/** A `ui: frame` service: a whole-page app, whose address is kept in step with the page's. */
export class FramePanel {
  service: ServiceInfo;
  failure: Failure | undefined;
  readonly #mount: string;
  readonly #frame = document.createElement('iframe');
  /** The last place below the mount that the frame was sent to, or seen at. */
  #place = '';
  #isShown = false;

  constructor(service: ServiceInfo) {
    this.service = service;
    this.#mount = mountOf(service.name);
    this.#frame.addEventListener('load', () => this.#onLoad());
  }

  sync(service: ServiceInfo, isShown: boolean): void {
    const isBack = !this.#isShown || (service.connected && !this.service.connected);
    this.service = service;
    this.#isShown = isShown;
    this.#frame.title = service.label;
    this.#frame.hidden = !isShown || Boolean(this.failure);
    if (!isShown || !service.enabled) return;
    this.#showTitle();
    const place = (currentPath().slice(service.route.length) || '/') + location.search + location.hash;
    if (place !== this.#place || (this.failure && isBack)) this.#open(place);
  }

  restart(): void {
    this.#open(this.#place);
  }

  dispose(): void {
    this.#frame.remove();
  }

  #open(place: string): void {
    this.#place = place;
    // Setting `src` again would add a second entry to the history, beside the page's own.
    if (this.#frame.contentWindow && !this.failure) this.#frame.contentWindow.location.replace(this.#mount + place);
    else {
      this.#frame.remove();
      this.#frame.src = this.#mount + place;
      frameDeck.append(this.#frame);
    }
  }

  #onLoad(): void {
    // There is no document to read if the app has led the frame to another origin.
    const inner = this.#frame.contentDocument?.defaultView;
    this.failure = inner ? gatewayFailure(inner.document) : undefined;
    this.#frame.hidden = !this.#isShown || Boolean(this.failure);
    update();
    if (this.failure) checkSession();
    if (!inner || this.failure) return;
    const follow = (): void => this.#follow(inner.location);
    follow();
    this.#showTitle();
    inner.addEventListener('popstate', follow);
    onHistoryChange(inner, follow);
    inner.addEventListener('click', leaveFrame);
    // Keys pressed in a frame never reach the page, and with them would go the shell's shortcuts.
    inner.addEventListener('keydown', (event) => {
      if (!event.defaultPrevented && !dispatchEvent(new KeyboardEvent('keydown', event))) event.preventDefault();
    });
  }

  #showTitle(): void {
    const title = this.#frame.contentDocument?.title;
    if (this.#isShown) setTitle(...new Set([title || this.service.label, this.service.label]));
  }

  #follow({ pathname, search, hash }: Location): void {
    if (!isUnderRoute(pathname, this.#mount)) return;
    const place = (pathname.slice(this.#mount.length) || '/') + search + hash;
    if (place === this.#place) return;
    this.#place = place;
    // The frame has made the history entry already.
    if (this.#isShown) navigate(below(this.service.route, place), { replace: true });
  }
}

/** Neither another site nor a page of the shell can be shown in the frame, so links to them open outside it. */
function leaveFrame({ target }: MouseEvent): void {
  const link = (target as Element).closest?.<HTMLAnchorElement>('a[href]');
  const url = URL.parse(link?.href ?? '');
  if (!link || link.target || !url?.protocol.startsWith('http')) return;
  if (url.origin !== location.origin) link.target = '_blank';
  else if (isFortPage(url)) link.target = '_top';
}

/** Recognises one of the BFF's own errors, which a frame would otherwise show as raw JSON. */
function gatewayFailure({ contentType, body }: Document): Failure | undefined {
  if (contentType !== 'application/json') return undefined;
  try {
    const { error, message, request_id } = JSON.parse(body.querySelector('pre')?.textContent ?? '');
    return request_id && error in ERROR_STATUS ? { message, isTransient: error.startsWith('service_') } : undefined;
  } catch {
    return undefined;
  }
}

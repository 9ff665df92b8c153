import { createComponent } from '@lit/react';
import type { HandlerName, Handlers, Over, Properties, Tag } from '@workfort/adapter-core';
import type { KitElements, KitEvents } from '@workfort/ui';
import * as React from 'react';

/** A React component for one of the kit's tags. Its ref is the element. */
export type Wrapper<T extends Tag> = React.ComponentType<
  Over<React.HTMLAttributes<KitElements[T]>, Properties<T> & Handlers> & React.RefAttributes<KitElements[T]>
>;

const events: { [Name in keyof KitEvents as HandlerName<Name>]: Name } = {
  onWfChange: 'wf-change',
  onWfClick: 'wf-click',
  onWfClose: 'wf-close',
  onWfDismiss: 'wf-dismiss',
  onWfExpire: 'wf-expire',
  onWfInput: 'wf-input',
  onWfPage: 'wf-page',
  onWfSearch: 'wf-search',
  onWfSelect: 'wf-select',
  onWfSend: 'wf-send',
  onWfSort: 'wf-sort',
  onWfToggle: 'wf-toggle',
};

/** Not a listener, an attribute with a hyphen, or something that React already knows how to set on any element. */
function isKitProperty(name: string): boolean {
  return (
    !/^on[A-Z]|-|^(form|ref)$/.test(name) &&
    !(name in HTMLElement.prototype || name.toLowerCase() in HTMLElement.prototype)
  );
}

// @lit/react asks a class only which names are its properties. The real classes are the shell's, and may not be loaded.
const elementClass = { prototype: new Proxy({}, { has: (_, name) => isKitProperty(String(name)) }) };

export function wrap<T extends Tag>(tagName: T): Wrapper<T> {
  const options = {
    react: React,
    tagName,
    displayName: tagName,
    events,
    elementClass: elementClass as typeof HTMLElement,
  };
  return createComponent(options) as unknown as Wrapper<T>;
}

import type { KitElements, KitEvents, WfDivider } from '@workfort/ui';

export type Tag = keyof KitElements;

type Kebab<Name> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `-${Lowercase<First>}`}${Kebab<Rest>}`
  : '';

type Own<T extends Tag> = Omit<KitElements[T], keyof WfDivider | 'form' | 'validity' | 'validationMessage'>;

/** What a template may set on a tag, by property name. A number may be written as text. */
export type Properties<T extends Tag> = {
  [Name in keyof Own<T> as Own<T>[Name] extends (...args: never) => unknown ? never : Name]?:
    | Own<T>[Name]
    | (number extends Own<T>[Name] ? `${number}` : never);
};

/** The same by attribute name, which also works before an element has loaded. */
export type Attributes<T extends Tag> = { [Name in keyof Properties<T> as Kebab<Name>]: Properties<T>[Name] };

/** A listener for each of the kit's events, under the framework's prefix. */
export type Listeners<Prefix extends string> = {
  [Name in keyof KitEvents as `${Prefix}${Name}`]?: (event: KitEvents[Name]) => void;
};

/** `wf-click` gives `onWfClick`. */
export type HandlerName<Name> = Name extends `wf-${infer Rest}` ? `onWf${Capitalize<Rest>}` : never;

/** A listener for each of the kit's events, under its `HandlerName`. */
export type Handlers = { [Name in keyof KitEvents as HandlerName<Name>]?: (event: KitEvents[Name]) => void };

/** The framework's attributes for any element, less those that the kit's tag gives its own type. */
export type Over<Common, Specific> = Omit<Common, keyof Specific> & Specific;

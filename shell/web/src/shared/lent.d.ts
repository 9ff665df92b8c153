declare module 'virtual:lent/*' {
  /** The package and each of its subpaths, by specifier. */
  export const modules: Record<string, object>;
}

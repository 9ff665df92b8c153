/** The text of style.css, supplied by the build. */
declare module 'virtual:style.css' {
  const css: string;
  export default css;
}

/// <reference types="vite/client" />

declare module '*.astro' {
  const component: (props: Record<string, unknown>) => unknown;
  export default component;
}

/** For each optional part of the styles, the classes that call for it. It is filled in when the theme is compiled. */
declare const OPTIONAL_STYLE_CLASSES: string[][];

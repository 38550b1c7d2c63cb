// Docusaurus types every `@theme-original` module as `any`. These are the ones that we wrap.

declare module '@theme-original/DocSidebarItems' {
  export {default} from '@theme/DocSidebarItems';
}

declare module '@theme-original/TabItem' {
  export {default} from '@theme/TabItem';
}

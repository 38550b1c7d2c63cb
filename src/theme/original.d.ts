// Docusaurus types every `@theme-original` module as `any`. These are the ones that we wrap.

declare module '@theme-original/CodeBlock' {
  export {default} from '@theme/CodeBlock';
}

declare module '@theme-original/DocBreadcrumbs/Items/Home' {
  export {default} from '@theme/DocBreadcrumbs/Items/Home';
}

declare module '@theme-original/DocSidebarItems' {
  export {default} from '@theme/DocSidebarItems';
}

declare module '@theme-original/TabItem' {
  export {default} from '@theme/TabItem';
}

declare module '@theme-original/NavbarItem/ComponentTypes' {
  export {default} from '@theme/NavbarItem/ComponentTypes';
}

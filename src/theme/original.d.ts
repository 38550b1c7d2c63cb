declare module '@theme/DataPage' {
  export * from 'odoo-docs/src/theme/DataPage/index.tsx';
}

// Docusaurus types every `@theme-init` module as `any`. These are the classic theme's, which we wrap.

declare module '@theme-init/CodeBlock' {
  export {default} from '@theme/CodeBlock';
}

declare module '@theme-init/DocBreadcrumbs/Items/Home' {
  export {default} from '@theme/DocBreadcrumbs/Items/Home';
}

declare module '@theme-init/DocSidebarItems' {
  export {default} from '@theme/DocSidebarItems';
}

declare module '@theme-init/TabItem' {
  export {default} from '@theme/TabItem';
}

declare module '@theme-init/NavbarItem/ComponentTypes' {
  export {default} from '@theme/NavbarItem/ComponentTypes';
}

declare module '@theme-init/Footer' {
  export {default} from '@theme/Footer';
}

declare module '@theme-init/MDXPage' {
  export {default} from '@theme/MDXPage';
}

declare module '@theme-init/BlogPostItem/Content' {
  export {default} from '@theme/BlogPostItem/Content';
}

declare module '@docusaurus/theme-classic/lib/theme/SiteMetadata/index.js' {
  export {default} from '@theme/SiteMetadata';
}

declare module '@generated/odoo-docs/navigation.json' {
  const navigation: import('../format.ts').Navigation;
  export default navigation;
}

declare module '@generated/odoo-docs/components.js' {
  const components: Partial<Record<string, () => Promise<{default: import('react').ElementType}>>>;
  export default components;
}

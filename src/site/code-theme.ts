import type {PrismTheme} from 'prism-react-renderer';

const inColour = (token: string, types: string[]) => ({types, style: {color: `var(--${token})`}});

/** Made of the site's tokens, so the static HTML is right in light and in dark. */
export const codeTheme: PrismTheme = {
  plain: {color: 'var(--text-strong)', backgroundColor: 'var(--surface-sunken)'},
  styles: [
    inColour('text-muted', ['comment', 'prolog', 'doctype', 'punctuation', 'shell-symbol']),
    inColour('hue-violet', ['keyword', 'atrule', 'important', 'directive', 'title']),
    inColour('hue-blue', ['tag', 'function', 'selector', 'property', 'key', 'url']),
    inColour('hue-teal', ['class-name', 'builtin', 'namespace']),
    inColour('hue-green', ['string', 'char', 'attr-value', 'inserted']),
    inColour('hue-amber', ['number', 'boolean', 'constant', 'attr-name', 'variable']),
    inColour('hue-pink', ['decorator', 'annotation', 'regex', 'entity', 'symbol']),
    inColour('hue-red', ['deleted']),
  ],
};

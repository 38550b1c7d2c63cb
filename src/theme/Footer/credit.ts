/** Whose pages these are, and on what terms. It reaches the footer as `themeConfig.credit`. */
export interface Credit {
  origin: 'manual' | 'import';
  copyright?: string;
  /** `url` is absolute, or a path under `static/`. */
  licence?: {name: string; url: string};
}

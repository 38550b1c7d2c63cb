/** The search plugin points this at the stemmer for the site's language. */
declare module '@site-stemmer' {
  export {stemmer} from '@orama/stemmers/english';
}

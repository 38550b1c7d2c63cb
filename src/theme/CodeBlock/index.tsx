import includeLanguages from '@theme/prism-include-languages';
import {Prism} from 'prism-react-renderer';

// Docusaurus would do this on every page; see src/site/plugins/lean-bundle.
includeLanguages(Prism);

export {default} from '@theme-init/CodeBlock';

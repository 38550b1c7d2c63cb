import type {CurrentBundler} from '@docusaurus/types';

/** The bundler's `optimization`, such that what it writes does not depend on where anything lies. */
export function sameBytes({name, instance}: CurrentBundler, isServer: boolean) {
  const order = {moduleIds: 'natural', chunkIds: 'natural', realContentHash: !isServer} as const;
  if (isServer || name !== 'rspack') return order;

  // The minifier picks names by how often each letter occurs, even in hashes that are still drafts.
  const minimizerOptions = {module: true, mangle: {disableCharFreq: true}};
  const {SwcJsMinimizerRspackPlugin: Minifier} = instance as unknown as {
    SwcJsMinimizerRspackPlugin: new (options: object) => {apply: () => void};
  };
  return {...order, minimizer: [new Minifier({include: /runtime~/, minimizerOptions})]};
}

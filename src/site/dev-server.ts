import type {IncomingMessage, ServerResponse} from 'node:http';
import type {Plugin} from '@docusaurus/types';

type BundlerConfig = Parameters<NonNullable<Plugin['configureWebpack']>>[0];
type SetupMiddlewares = (middlewares: unknown[], server: unknown) => unknown[];

/** Answers a request and resolves to true, or leaves it to the next handler. `path` is decoded. */
export type RequestHandler = (path: string, response: ServerResponse) => Promise<boolean> | boolean;

/** For `configureWebpack` to return: puts `handle` in front of the development server. */
export function withRequestHandler(config: BundlerConfig, handle: RequestHandler): object {
  const earlier = (config as {devServer?: {setupMiddlewares?: SetupMiddlewares}}).devServer;
  const middleware = (request: IncomingMessage, response: ServerResponse, next: () => void) => {
    const answer = async () => handle(decodeURI(request.url?.split('?')[0] ?? '/'), response);
    answer().then((isAnswered) => {
      if (!isAnswered) next();
    }, next);
  };
  const setupMiddlewares: SetupMiddlewares = (middlewares, server) => [
    middleware,
    ...(earlier?.setupMiddlewares?.(middlewares, server) ?? middlewares),
  ];
  return {devServer: {setupMiddlewares}};
}

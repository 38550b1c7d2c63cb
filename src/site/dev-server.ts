import type {IncomingMessage, ServerResponse} from 'node:http';
import {toPosix} from '../support/paths.ts';

/** Answers a request and resolves to true, or leaves it to the next handler. `path` is decoded. */
export type RequestHandler = (path: string, response: ServerResponse) => Promise<boolean> | boolean;

/**
 * For `getPathsToWatch` to return. Docusaurus lets no character of a pattern be escaped, so a
 * wildcard stands for the rest of a name that has one: `handbook *` for `handbook (1)`.
 */
export function watchPattern(folder: string, glob: string): string {
  return `${toPosix(folder).replace(/[()[\]{}*?!|][^/]*/g, '*')}/${glob}`;
}

/** For `configureWebpack` to return: puts `handle` in front of the development server. */
export function withRequestHandler(handle: RequestHandler): object {
  const middleware = (request: IncomingMessage, response: ServerResponse, next: () => void) => {
    const answer = async () => handle(decodeURI(request.url?.split('?')[0] ?? '/'), response);
    answer().then((isAnswered) => {
      if (!isAnswered) next();
    }, next);
  };
  // Docusaurus calls every plugin's function on the same list, and appends what each returns.
  const setupMiddlewares = (middlewares: unknown[]) => {
    middlewares.unshift(middleware);
    return [];
  };
  return {devServer: {setupMiddlewares}};
}

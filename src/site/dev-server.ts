import type {IncomingMessage, ServerResponse} from 'node:http';

/** Answers a request and resolves to true, or leaves it to the next handler. `path` is decoded. */
export type RequestHandler = (path: string, response: ServerResponse) => Promise<boolean> | boolean;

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

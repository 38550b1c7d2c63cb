/**
 * Loads again only for another key than the last. A call during a load always loads again, since
 * the files may have changed under the one that is running.
 */
export function rememberLast<Value>(load: () => Promise<Value>): (key: string) => Promise<Value> {
  let last: {key: string; value?: Value} | undefined;
  return async (key) => {
    if (last?.key === key && last.value !== undefined) return last.value;
    const own: typeof last = (last = {key});
    own.value = await load();
    return own.value;
  };
}

import { useEffect, useState } from 'preact/hooks';

/** The result of the latest `load` to finish in turn. The last one stays while the next is awaited. */
export function useAsync<T>(load: () => Promise<T>, inputs: readonly unknown[]): T | undefined {
  const [value, setValue] = useState<T>();
  useEffect(() => {
    let wanted = true;
    void load().then((result) => wanted && setValue(result));
    return () => {
      wanted = false;
    };
  }, inputs);
  return value;
}

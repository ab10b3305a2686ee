const { rawJSON } = JSON as { rawJSON?: (text: string) => unknown };

/** JSON.parse that keeps large integers in custom claims exact, in browsers that can. */
export function parseJSON(text: string): unknown {
  return JSON.parse(text, (_, value: unknown, context?: { source: string }) =>
    rawJSON && context && Number.isInteger(value) && !Number.isSafeInteger(value) ? rawJSON(context.source) : value,
  );
}

export const showJSON = (value: unknown): string => JSON.stringify(value, null, 2);

/** With lower-case names. */
export type ReplyHeaders = Readonly<Record<string, string | undefined>>;

/** How long a reply's Retry-After, in seconds or as a date, asks the client to wait. */
export function retryAfterMs(headers: ReplyHeaders): number | undefined {
  const value = headers["retry-after"] ?? "";
  const waitMs = /^\d+$/.test(value) ? Number(value) * 1000 : Date.parse(value) - serverTime(headers);
  return Number.isNaN(waitMs) ? undefined : waitMs;
}

/** Moments that a server names are on its own clock, which need not agree with ours. */
export function serverTime(headers: ReplyHeaders): number {
  return Date.parse(headers.date ?? "") || Date.now();
}

/** Registers a secret with whatever keeps secrets out of the log. */
export type Mask = (secret: string) => void;

/** The value of HTTP basic authentication, which is as secret as the password in it. */
export function basicCredentials(user: string, password: string): string {
  return Buffer.from(`${user}:${password}`).toString("base64");
}

/** Text from a server or a program, without the secrets that it may have repeated. */
export function scrub(text: string, secrets: readonly string[]): string {
  const longestFirst = secrets.filter(Boolean).sort((a, b) => b.length - a.length);
  return longestFirst.reduce((clean, secret) => clean.replaceAll(secret, "***"), text);
}

// src/secrets.ts
function basicCredentials(user, password) {
  return Buffer.from(`${user}:${password}`).toString("base64");
}
function scrub(text, secrets) {
  const longestFirst = secrets.filter(Boolean).sort((a, b) => b.length - a.length);
  return longestFirst.reduce((clean, secret) => clean.replaceAll(secret, "***"), text);
}

export {
  basicCredentials,
  scrub
};

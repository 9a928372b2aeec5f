// src/secrets.ts
function basicCredentials(user, password) {
	return Buffer.from(`${user}:${password}`).toString("base64");
}
function scrub(text, secrets) {
	return secrets.filter(Boolean).sort((a, b) => b.length - a.length).reduce((clean, secret) => clean.replaceAll(secret, "***"), text);
}
export { basicCredentials, scrub };

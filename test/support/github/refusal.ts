export function refusal(status, message, errors = undefined) {
  return { status, body: { message, errors, documentation_url: "https://docs.example/rest", status: String(status) } };
}

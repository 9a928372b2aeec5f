import { once } from "node:events";
import { createServer, request as forward } from "node:http";
import { connect } from "node:net";
import { buffer } from "node:stream/consumers";
import { whenDone } from "./cleanup.ts";

/** Listens on loopback until the test ends, and gives the port. */
export async function listen(server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  whenDone(() => {
    server.closeAllConnections();
    server.close();
  });
  return server.address().port;
}

/** An HTTP server on loopback. `answer(request, response)` finds the whole body in `request.body`. */
export async function serve(answer) {
  const requests = [];
  const server = createServer(async (request, response) => {
    request.body = await buffer(request);
    requests.push(request);
    await answer(request, response);
  });
  return { url: `http://127.0.0.1:${await listen(server)}`, requests };
}

export function basic(user, password) {
  return `Basic ${Buffer.from(`${user}:${password}`).toString("base64")}`;
}

/** A forward proxy that reaches loopback alone. With `authorization`, it demands that header. */
export async function startProxy({ authorization = undefined } = {}) {
  const requests = [];
  const admits = (request, hostname) => {
    requests.push(request);
    return hostname === "127.0.0.1" && request.headers["proxy-authorization"] === authorization;
  };
  const server = createServer((request, response) => {
    if (!admits(request, new URL(request.url).hostname)) return response.writeHead(407).end();
    const onward = forward(request.url, { method: request.method, headers: request.headers }, (reply) =>
      reply.pipe(response.writeHead(reply.statusCode, reply.headers)),
    );
    request.pipe(onward).on("error", () => response.writeHead(502).end());
  });
  server.on("connect", (request, socket) => {
    const [hostname, port] = request.url.split(":");
    if (!admits(request, hostname)) return socket.end("HTTP/1.1 407 Proxy Authentication Required\r\n\r\n");
    const onward = connect(Number(port), hostname, () => {
      socket.write("HTTP/1.1 200 OK\r\n\r\n");
      socket.pipe(onward).pipe(socket);
    });
    for (const end of [socket, onward]) end.on("error", () => end.destroy());
  });
  return { url: `http://127.0.0.1:${await listen(server)}`, requests };
}

/** Those of the secrets that an action's run shows, other than in the commands that mask them. */
export function leaksOf({ log, outputs, exported, summary }, secrets) {
  const shown = [log.replace(/^::add-mask::.*$/gm, ""), JSON.stringify([outputs, exported]), summary].join("\n");
  return secrets.filter((secret) => shown.includes(secret));
}

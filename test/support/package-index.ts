import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, writeFileSync } from "node:fs";
import { request as forward } from "node:http";
import path from "node:path";
import { createInterface } from "node:readline";
import { whenDone } from "./cleanup.ts";
import { serve } from "./http.ts";
import { oraclePython } from "./oracle.ts";
import { cleanEnv, scratchFolder } from "./repo.ts";

// pypiserver's own command cannot pick a free port and tell it.
const PYPISERVER = `
import sys, pypiserver
from wsgiref.simple_server import make_server
app = pypiserver.app(roots=sys.argv[1:], disable_fallback=True, authenticate=["update"], auther=lambda *given: True)
server = make_server("127.0.0.1", 0, app)
print(server.server_port, flush=True)
server.serve_forever()
`;

/**
 * A real pypiserver that takes uploads with any credentials, and never takes a file twice. `variables` name it as the
 * recipes expect. While `refuses` is set, the upload of a file whose name ends with it fails.
 */
export async function startIndex(folder = scratchFolder()) {
  const options = { env: cleanEnv(), stdio: ["ignore", "pipe", "ignore"] };
  const server = spawn(oraclePython(), ["-I", "-c", PYPISERVER, folder], options);
  whenDone(() => void server.kill());
  const lines = createInterface({ input: server.stdout });
  const [port] = await Promise.race([once(lines, "line"), once(lines, "close")]);
  if (!port) throw new Error("pypiserver did not start.");

  const index = {
    refuses: undefined,
    files: () => readdirSync(folder).sort(),
    add: (name) => writeFileSync(path.join(folder, name), ""),
  };
  const { url } = await serve((request, response) => {
    const { method, headers, body } = request;
    const file = /filename="(.*?)"/.exec(body.toString("latin1"))?.[1];
    if (index.refuses && file?.endsWith(index.refuses)) return response.writeHead(400).end("The upload was cut off.");
    forward({ host: "127.0.0.1", port, path: request.url, method, headers }, (reply) =>
      reply.pipe(response.writeHead(reply.statusCode, reply.headers)),
    )
      .on("error", () => response.writeHead(502).end())
      .end(body);
  });
  return Object.assign(index, { variables: { INDEX_URL: `${url}/simple/`, UPLOAD_URL: `${url}/` } });
}

// A proxy on loopback that asks for a password, and leads to one mock site and nowhere else.
import { once } from "node:events";
import { createServer, request as forward } from "node:http";
import { connect } from "node:net";

/**
 * `login` is "user:password", or nothing for an open proxy. `requests` lists "METHOD target" of all that it was asked.
 * While `refusal` is a status, it answers with that; while it is "silence", not at all.
 */
export async function startProxy(test, site, login) {
  const { host, hostname, port } = new URL(site.address);
  const sockets = new Set();
  const proxy = { requests: [], refusal: undefined };

  function refusalOf({ method, url, headers }, target) {
    proxy.requests.push(`${method} ${url}`);
    if (login && headers["proxy-authorization"] !== `Basic ${Buffer.from(login).toString("base64")}`) return 407;
    return target === host ? proxy.refusal : 403;
  }

  const server = createServer((request, response) => {
    const url = new URL(request.url);
    const refusal = refusalOf(request, url.host);
    if (refusal === "silence") return;
    if (refusal) return response.writeHead(refusal).end();
    const { "proxy-authorization": _, ...headers } = request.headers;
    forward({ hostname, port, path: url.pathname, headers }, (answer) => {
      answer.pipe(response.writeHead(answer.statusCode, answer.headers));
    })
      .on("error", () => response.destroy())
      .end();
  });
  server.on("connect", (request, socket) => {
    const refusal = refusalOf(request, request.url);
    if (refusal === "silence") return;
    if (refusal) return socket.end(`HTTP/1.1 ${refusal} Refused\r\ncontent-length: 0\r\n\r\n`);
    const onward = connect(port, hostname, () => socket.write("HTTP/1.1 200 Connected\r\n\r\n"));
    sockets.add(onward.on("error", () => socket.destroy()));
    socket.pipe(onward).pipe(socket);
  });
  server.on("connection", (socket) => sockets.add(socket.on("error", () => socket.destroy())));
  await once(server.listen(0, "127.0.0.1"), "listening");
  const close = () => {
    server.close();
    for (const socket of sockets) socket.destroy();
  };
  test.after(close);
  return Object.assign(proxy, { host: `127.0.0.1:${server.address().port}`, close });
}

// Debian's Firefox and WebKitGTK, which Playwright cannot drive. Each is started for one test, and gives
// `send(command, body)` for the few WebDriver commands in ROUTES.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { connect, createServer } from "node:net";
import { setTimeout as pause } from "node:timers/promises";
import { scratch } from "../cli/kijun.mjs";
import { findProgram } from "./harness.mjs";

/** By Marionette's name: the method and path over HTTP. */
const ROUTES = {
  Navigate: ["POST", "url"],
  ExecuteScript: ["POST", "execute/sync"],
  PerformActions: ["POST", "actions"],
  TakeScreenshot: ["GET", "screenshot"],
};

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Starts a program in a process group and a home of its own, which both go when the test ends. */
function run(t, program, args, { env, stdio = "ignore" } = {}) {
  const child = spawn(findProgram(program), args, {
    detached: true,
    stdio,
    env: { ...process.env, HOME: scratch(), ...env },
  });
  const ended = once(child, "exit");
  t.after(() => {
    if (child.exitCode === null) process.kill(-child.pid);
    return ended;
  });
  return child;
}

async function socketTo(child, port) {
  while (child.exitCode === null) {
    const socket = connect(port, "127.0.0.1");
    if (await once(socket, "connect").catch(() => null)) return socket;
    await pause(100);
  }
  throw new Error(`${child.spawnfile} ended with ${child.exitCode}`);
}

/** Marionette's messages are a length, a colon and JSON. */
async function* messagesOf(socket) {
  let bytes = Buffer.alloc(0);
  for await (const piece of socket) {
    bytes = Buffer.concat([bytes, piece]);
    const start = bytes.indexOf(":") + 1;
    const end = start + Number.parseInt(bytes.subarray(0, start), 10);
    if (start === 0 || bytes.length < end) continue;
    yield JSON.parse(bytes.subarray(start, end));
    bytes = bytes.subarray(end);
  }
}

export async function firefox(t) {
  const port = await freePort();
  const profile = scratch({ "user.js": `user_pref("marionette.port", ${port});` });
  const child = run(t, "firefox-esr", ["--headless", "--marionette", "--no-remote", "--profile", profile]);
  const socket = await socketTo(child, port);
  const messages = messagesOf(socket);
  await messages.next(); // its greeting
  async function send(command, body = {}) {
    const json = JSON.stringify([0, 1, `WebDriver:${command}`, body]);
    socket.write(`${Buffer.byteLength(json)}:${json}`);
    const [, , error, result] = (await messages.next()).value;
    if (error) throw new Error(`${command}: ${error.message}`);
    return result?.value;
  }
  await send("NewSession");
  return send;
}

export async function webkit(t) {
  const screen = run(t, "Xvfb", ["-displayfd", "1", "-screen", "0", "1280x1024x24", "-nolisten", "tcp"], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  const DISPLAY = `:${String(await once(screen.stdout, "data")).trim()}`;
  const port = await freePort();
  const driver = run(t, "WebKitWebDriver", [`--port=${port}`], { env: { DISPLAY } });
  (await socketTo(driver, port)).destroy();
  async function request(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}/${path}`, {
      method,
      body: method === "POST" ? JSON.stringify(body) : undefined,
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error} ${value.message}`);
    return value;
  }
  const { sessionId } = await request("POST", "session", { capabilities: {} });
  return (command, body) => request(ROUTES[command][0], `session/${sessionId}/${ROUTES[command][1]}`, body);
}

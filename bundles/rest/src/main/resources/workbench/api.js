// The REST API. The page lies at /workbench/TOKEN/, and takes the token from there.

const ROOT = new URL('../../api/v1/', location.href);
const TOKEN = decodeURIComponent(new URL('.', location.href).pathname.split('/').at(-2));

/** A refusal or a failure, with a message for the user. Its status is 0 if the server did not answer. */
export class Problem extends Error {
  constructor(message, status = 0) {
    super(message);
    this.status = status;
  }
}

/** Makes a route from a template, in which every value stays one segment. */
export function route(parts, ...values) {
  return String.raw(parts, ...values.map(encodeURIComponent));
}

export async function send(method, path, body) {
  const headers = {Authorization: `Bearer ${TOKEN}`};
  const isFile = body instanceof Blob;
  if (body) {
    headers['Content-Type'] = isFile ? 'application/octet-stream' : 'application/json';
  }
  let response;
  try {
    response = await fetch(new URL(path, ROOT), {method, headers, body: isFile ? body : JSON.stringify(body)});
  } catch {
    throw new Problem('The server does not answer. Is it still running?');
  }
  if (response.status === 401) {
    throw new Problem('The server has been restarted, and has a new token. Your work is kept.', 401);
  }
  if (!response.ok) {
    const problem = await response.json().catch(() => ({}));
    throw new Problem(problem.detail ?? `The server answered with status ${response.status}.`, response.status);
  }
  return response;
}

export const get = async path => (await send('GET', path)).json();
export const post = async (path, body) => (await send('POST', path, body)).json();
export const put = async (path, body) => (await send('PUT', path, body)).json();
export const getText = async path => (await send('GET', path)).text();

export function save(blob, name) {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(blob);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export const download = async (path, name) => save(await (await send('GET', path)).blob(), name);

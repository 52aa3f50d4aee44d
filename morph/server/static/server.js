// Requests to the workbench's routes.

export const address = (route, query) => `workbench/${route}?${new URLSearchParams(query)}`;

export const get = (route, query = {}) => request(address(route, query));

export const send = (method, route, body) =>
  request(`workbench/${route}`, { method, body: JSON.stringify(body) });

async function request(url, options) {
  const response = await fetch(url, options).catch(() => {
    throw new Error("The server does not answer");
  });
  if (response.ok) return response.json();
  const { detail } = await response.json().catch(() => ({ detail: response.statusText }));
  throw Object.assign(new Error(detail), { status: response.status });
}

const readings = new Map();

export function readingsOf(form) {
  if (!readings.has(form)) {
    readings.set(form, send("POST", "readings", { form }));
    readings.get(form).catch(() => readings.delete(form));
  }
  return readings.get(form);
}

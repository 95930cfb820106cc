// Talks to the server.

export const DRAFT = "draft.json";

export class Refusal extends Error {
  constructor(problems) {
    const place = each => [![DRAFT, "<mapping>"].includes(each.file) && each.file + (each.line ? `, line ${each.line}` : ""), each.cell, each.field];
    super(problems.map(each => [...place(each), each.message].filter(Boolean).join(": ") + (each.element ? ` (id: ${each.element})` : "")).join("\n"));
    this.problems = problems;
  }
}

const UNREACHABLE = "The server cannot be reached. Your draft is safe in this browser, and can be downloaded as JSON.";

export async function request(route, body, parameters = {}) {
  const url = `${route}${route.includes("?") ? "&" : "?"}${new URLSearchParams(parameters)}`;
  const isData = body?.constructor === Object;
  const post = {method: "POST", body: isData ? JSON.stringify(body) : body, headers: isData ? {"Content-Type": "application/json"} : {}};
  const response = await fetch(url, body ? post : {}).catch(() => { throw new Error(UNREACHABLE); });
  if (response.ok) return response;
  // A proxy's own refusal is not JSON.
  const answer = await response.json().catch(() => ({detail: response.status === 413 ? "The file is too large." : UNREACHABLE}));
  throw answer.problems ? new Refusal(answer.problems) : new Error(answer.detail);
}

// The building alone or, if it has included files, a form with them all.
export function withFiles(building, files) {
  if (!files.length) return building;
  const form = new FormData();
  form.append("building", building instanceof File ? building : new File([JSON.stringify(building)], DRAFT));
  for (const file of files) form.append("include", file);
  return form;
}

export const ask = async (...parts) => (await request(...parts)).json();

// One call at a time. Calls made meanwhile become one more, and `job` can tell that it has been overtaken.
export function coalesced(job) {
  let running = false, again = false;
  return async () => {
    again = true;
    if (running) return;
    running = true;
    try {
      while (again) {
        again = false;
        await job(() => again);
      }
    } finally {
      running = false;
    }
  };
}

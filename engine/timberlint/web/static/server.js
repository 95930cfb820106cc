// Talks to the server.

export const DRAFT = "draft.json";

// Where a problem is, if it is in a file of the user's own.
export const inFile = ({file, line, cell}) => (!file || [DRAFT, "<mapping>"].includes(file) ? "" : [file, line && `line ${line}`, cell].filter(Boolean).join(", "));

class Refusal extends Error {
  constructor(problems) {
    super(problems.map(each => [inFile(each), each.element, each.message].filter(Boolean).join(": ")).join("\n"));
    this.problems = problems;
  }
}

const UNREACHABLE = "The server cannot be reached. Your draft is safe in this browser, and can be downloaded as JSON.";

export async function request(route, body, parameters = {}, signal = null) {
  const url = `${route}${route.includes("?") ? "&" : "?"}${new URLSearchParams(parameters)}`;
  const isData = body?.constructor === Object;
  const post = {method: "POST", body: isData ? JSON.stringify(body) : body, headers: isData ? {"Content-Type": "application/json"} : {}};
  const response = await fetch(url, {...(body && post), signal}).catch(() => { throw new Error(UNREACHABLE); });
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

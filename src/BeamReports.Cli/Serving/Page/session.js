// The job on the page and its edits. Whoever shows a part of it listens here.
import { ask } from "./server.js";

export const session = { id: null, job: null };

const listeners = [];
let queue = Promise.resolve();

export const onJob = (listener) => listeners.push(listener);

export async function setJob(id, job) {
  Object.assign(session, { id, job });
  await Promise.all(listeners.map((listener) => listener(job)));
}

// Edits go one at a time, each on the answer to the last. Anything else that needs them made joins the queue.
export function inTurn(action) {
  const done = queue.then(action);
  queue = done.catch(() => {});
  return done;
}

function revise(method, change) {
  const { id } = session;
  return inTurn(async () => {
    if (id !== session.id) return;
    document.body.ariaBusy = true;
    try {
      const query = { revision: session.job.revision };
      const job = await ask(`jobs/${id}/edits`, { method, query, json: change });
      if (id === session.id) await setJob(id, job);
    } finally {
      document.body.ariaBusy = false;
    }
  });
}

export const edit = (change) => revise("POST", change);

export const undo = () => revise("DELETE");

// The page's states: start, working, results. The address holds the job, so a reload loses nothing.
import "./columns.js";
import "./results.js";
import { chosenOptions, showOptions } from "./options.js";
import { complain, complainOf, one } from "./parts.js";
import { ask } from "./server.js";
import { inTurn, session, setJob } from "./session.js";
import { language, setLanguage, word } from "./words.js";

const pollMilliseconds = 200;
const state = { lastWithMembers: "", isCancelled: false };

const isWorking = () => document.body.dataset.state === "working";

function remember(id) {
  history.replaceState(null, "", `?lang=${language()}${id ? `#${id}` : ""}`);
}

function showProgress({ name, stage, done, total }) {
  one("#working-name").textContent = name;
  one("#stage").textContent = total ? `${word(stage)} ${Math.floor((100 * done) / total)} %` : word("opening");
  if (total) one("#progress").value = done / total;
  else one("#progress").removeAttribute("value");
}

async function follow(id) {
  remember(id);
  while (!state.isCancelled) {
    const job = await ask(`jobs/${id}`);
    if (job.state === "done" && !state.isCancelled) {
      if (job.members.length > 0) state.lastWithMembers = id;
      showOptions(job.options);
      return setJob(id, job);
    }
    showProgress(job);
    await new Promise((resume) => setTimeout(resume, pollMilliseconds));
  }
  await ask(`jobs/${id}`, { method: "DELETE" });
  throw new Error(word("cancelled"));
}

// After an upload the earlier results leave the page whatever happens: they must not pass for those of the new file.
// Work that starts from them falls back on them, so that a cancelled design loses no edits.
async function work(name, start, fallback = { id: null, job: null }) {
  Object.assign(session, { id: null, job: null });
  state.isCancelled = false;
  one("#sheet").close();
  one("#correction").close();
  complain("");
  showProgress({ name });
  document.body.dataset.state = "working";
  one("#cancel").disabled = false;
  one("#cancel").focus();
  await start().then(follow).catch((error) => {
    Object.assign(session, fallback);
    complainOf(error);
  });
  remember(session.id);
  document.body.dataset.state = session.id ? "results" : "start";
  one(session.id ? "#headline" : "#choose").focus();
}

const post = async (path, query, file) => (await ask(path, { method: "POST", query, file })).id;

function upload(files) {
  if (isWorking() || files.length === 0) return;
  if (files.length > 1) return complain(word("oneFile"));
  if (session.job?.edits > 0 && !confirm(word("dropEdits"))) return;
  const [file] = files;
  work(file.name, () => post("jobs", { ...chosenOptions(), name: file.name, previous: state.lastWithMembers }, file));
}

function carryOn(action) {
  inTurn(() => {
    const { id, job } = session;
    if (id) work(job.name, () => post(`jobs/${id}/${action}`, chosenOptions()), { id, job });
  });
}

function speak(code) {
  setLanguage(code);
  one("#template").href = `template?lang=${language()}`;
  remember(location.hash.slice(1));
  complain("");
  inTurn(async () => {
    const { id } = session;
    const job = id && (await ask(`jobs/${id}`));
    if (id && id === session.id) await setJob(id, job);
  }).catch(complainOf);
}

one("#choose").onclick = () => one("#file").click();
one("#file").onchange = ({ target }) => {
  upload([...target.files]);
  // Otherwise choosing the same file again, once corrected, would not count as a change.
  target.value = "";
};
one("#example").onclick = () => {
  const options = chosenOptions();
  work(word("exampleName"), () => post("example", { ...options, sheets: options.sheets || language() }));
};
one("#print").onclick = () => carryOn("print");
one("#design").onclick = () => carryOn("design");
one("#sheet-design").onclick = () => carryOn("design");
one("#cancel").onclick = ({ target }) => {
  state.isCancelled = true;
  target.disabled = true;
};
for (const button of document.querySelectorAll("[data-language]")) {
  button.onclick = () => speak(button.dataset.language);
}

for (const type of ["dragover", "dragleave", "drop"]) {
  document.addEventListener(type, (event) => {
    event.preventDefault();
    document.body.classList.toggle("dragging", type === "dragover");
    if (type === "drop") upload([...event.dataTransfer.files]);
  });
}

const remembered = location.hash.match(/^#([0-9a-f]+)$/)?.[1];
speak(new URLSearchParams(location.search).get("lang") ?? navigator.language);
if (remembered) work("", async () => remembered);

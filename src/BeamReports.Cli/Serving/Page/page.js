// The page's states: start, working, results. The address holds the job, so a reload loses nothing.
import { one } from "./parts.js";
import { showResults } from "./results.js";
import { ask } from "./server.js";
import { showSheet } from "./sheet.js";
import { language, setLanguage, word } from "./words.js";

const pollMilliseconds = 200;
const state = { shown: null, lastWithMembers: "", isCancelled: false };

const isWorking = () => document.body.dataset.state === "working";

function complain(message) {
  one("#alert").textContent = message;
  one("#alert").hidden = !message;
}

const complainOf = (error) => complain(error.message);

function remember(id) {
  history.replaceState(null, "", `?lang=${language()}${id ? `#${id}` : ""}`);
}

function show(id, job) {
  state.shown = id;
  if (job.members.length > 0) state.lastWithMembers = id;
  showResults(id, job, (index) => showSheet(id, index).catch(complainOf));
}

function showProgress({ name, done, total }) {
  one("#working-name").textContent = name;
  one("#stage").textContent = total ? `${word("checking")} ${Math.floor((100 * done) / total)} %` : word("reading");
  if (total) one("#progress").value = done / total;
  else one("#progress").removeAttribute("value");
}

async function follow(id) {
  remember(id);
  while (!state.isCancelled) {
    const job = await ask(`jobs/${id}`);
    if (job.state === "done" && !state.isCancelled) return show(id, job);
    showProgress(job);
    await new Promise((resume) => setTimeout(resume, pollMilliseconds));
  }
  await ask(`jobs/${id}`, { method: "DELETE" });
  throw new Error(word("cancelled"));
}

// Earlier results are taken off the page whatever happens: they must not pass for those of the new file.
async function work(name, start) {
  Object.assign(state, { shown: null, isCancelled: false });
  complain("");
  showProgress({ name });
  one("#sheet").close();
  document.body.dataset.state = "working";
  one("#cancel").disabled = false;
  one("#cancel").focus();
  await start().then(follow).catch(complainOf);
  remember(state.shown);
  document.body.dataset.state = state.shown ? "results" : "start";
  one(state.shown ? "#headline" : "#choose").focus();
}

function upload(files) {
  if (isWorking() || files.length === 0) return;
  if (files.length > 1) return complain(word("oneFile"));
  const [file] = files;
  const query = { name: file.name, sheets: one("#sheets").value, previous: state.lastWithMembers, ...(one("#frame").checked ? {} : { plain: "" }) };
  work(file.name, async () => (await ask("jobs", { method: "POST", body: file, query })).id);
}

function speak(code) {
  setLanguage(code);
  one("#template").href = `template?lang=${language()}`;
  remember(location.hash.slice(1));
  complain("");
  const id = state.shown;
  if (id) ask(`jobs/${id}`).then((job) => id === state.shown && show(id, job), complainOf);
}

one("#choose").onclick = () => one("#file").click();
one("#file").onchange = ({ target }) => {
  upload([...target.files]);
  // Otherwise choosing the same file again, once corrected, would not count as a change.
  target.value = "";
};
one("#cancel").onclick = ({ target }) => (state.isCancelled = target.disabled = true);
for (const button of document.querySelectorAll("[data-language]")) button.onclick = () => speak(button.dataset.language);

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

// Uploads a draft inspection's files, and shows the draft anew after each action on it.
const input = document.getElementById("attach");

/** Sends a file, and returns the reason if it is refused. */
async function refusalOf(file) {
  const url = `${input.dataset.route}?name=${encodeURIComponent(file.name)}`;
  const headers = { "Content-Type": file.type || "application/octet-stream" };
  try {
    const response = await fetch(url, { method: "POST", body: file, headers });
    return response.ok ? "" : (await response.json()).detail;
  } catch {
    return "The lab did not answer. Try again.";
  }
}

async function upload(files) {
  const note = document.getElementById("attach-refusal");
  note.textContent = "";
  for (const [index, file] of files.entries()) {
    const refusal = await refusalOf(file);
    if (refusal) {
      const before = index ? " The files before it are attached; reload to see them." : "";
      note.textContent = `${file.name}: ${refusal}${before}`;
      return;
    }
  }
  location.reload();
}

if (input) {
  document.addEventListener("submitted", () => location.reload());
  input.addEventListener("change", async () => {
    input.disabled = true;
    await upload([...input.files]);
    Object.assign(input, { value: "", disabled: false });
  });
}

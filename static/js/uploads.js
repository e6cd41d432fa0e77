// Shows how far an upload has come. htmx sends the form, and swaps it back in with any errors.

const MEGABYTE = 1024 * 1024;
const megabytes = (bytes) => (bytes / MEGABYTE).toLocaleString("en-US", { maximumFractionDigits: 1 });

function onUpload(name, handle) {
  document.addEventListener(`htmx:${name}`, (event) => {
    if (event.target.id === "upload") handle(event.target, event.detail, event);
  });
}

function showProgress(form, percent, words) {
  const box = form.querySelector(".upload-progress");
  box.hidden = false;
  box.querySelector("progress").value = percent;
  box.querySelector("p").textContent = words;
  form.querySelector(".upload-failure").hidden = true;
}

function showFailure(form, words) {
  form.querySelector(".upload-progress").hidden = true;
  Object.assign(form.querySelector(".upload-failure"), { hidden: false, textContent: words });
}

onUpload("confirm", (form, _, event) => {
  for (const input of form.querySelectorAll("[data-max-bytes]")) {
    const limit = Number(input.dataset.maxBytes);
    const large = [...input.files].find((file) => file.size > limit);
    if (large) {
      event.preventDefault();
      showFailure(form, `${large.name} is ${megabytes(large.size)} MB. The limit is ${megabytes(limit)} MB.`);
    }
  }
});

onUpload("beforeSend", (form, { xhr }) => {
  showProgress(form, 0, "Starting the upload…");
  xhr.upload.addEventListener("progress", ({ loaded, total }) => {
    const sending = `Sent ${megabytes(loaded)} of ${megabytes(total)} MB`;
    showProgress(form, (100 * loaded) / total, loaded < total ? sending : "Sent. Checking the file…");
  });
});

onUpload("sendError", (form) => showFailure(form, "The connection was lost. Try the upload again."));

onUpload("responseError", (form, { xhr }) => {
  const answer = new DOMParser().parseFromString(xhr.responseText, "text/html");
  const reason = answer.querySelector(".error-summary li, main h1 + p")?.textContent;
  const noRoom = xhr.status === 507 ? "The server has no room for this file. Tell your administrator." : null;
  showFailure(form, reason ?? noRoom ?? `The server refused the upload (error ${xhr.status}).`);
});

// A session that has ended answers with the sign-in page, which holds no form to swap in.
onUpload("beforeSwap", (form, detail) => {
  if (detail.shouldSwap && !detail.serverResponse.includes('id="upload"')) {
    detail.shouldSwap = false;
    showFailure(form, "You are signed out. Sign in again in another tab, then reload this one.");
  }
});

onUpload("afterSettle", (form) => form.querySelector(".error-summary")?.focus());

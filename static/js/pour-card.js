// A limit is for the concrete that was entered, so it goes as soon as that is changed.

document.getElementById("today")?.addEventListener("input", () => {
  document.getElementById("todays-limit")?.remove();
});

// Another sheet or separator is no step in the history, so that Go back leaves the picker.
addEventListener("click", (event) => {
  if (!event.target.matches("[data-in-place]") || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  location.replace(event.target.href);
});

// A header far down the sheet is brought into view.
const header = document.querySelector("[name=header_row]:checked");
if (header) {
  const cells = document.querySelector(".cells");
  cells.scrollTop = header.closest("tr").offsetTop - cells.clientHeight / 2;
}

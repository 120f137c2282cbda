// A link within the dashboard changes the address in place, which Streamlit follows without loading the page anew.
if (!window.tieoutFollowsLinks) {
  window.tieoutFollowsLinks = true;
  document.addEventListener("click", (event) => {
    const link = event.target.closest('.stHtml a[href^="?"]');
    if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    history.pushState(null, "", link.href);
    dispatchEvent(new PopStateEvent("popstate"));
    const url = new URL(link.href);
    const section = url.hash && document.getElementById(url.hash.slice(1));
    if (section) section.scrollIntoView({ behavior: "smooth" });
    else if (!url.searchParams.has("tree")) document.querySelector(".stMain").scrollTo(0, 0);
  });
}

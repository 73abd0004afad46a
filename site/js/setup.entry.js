// Starts setup.html.
import { startCore } from "./setup/core.js";
import { Page } from "./setup/page.js";

startCore()
  .then(Page.start)
  .then(
    () => document.documentElement.setAttribute("data-state", "ready"),
    (error) => {
      document.documentElement.setAttribute("data-state", "failed");
      console.error(error);
    },
  );

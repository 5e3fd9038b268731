// `make bench`: Resolvent beside SWI-Prolog and Tau Prolog. Name parts to run only those: native, page, why, tau.
import { native } from "./native";
import { inTheBrowser } from "./page";

const parts = process.argv.slice(2);
if (parts.length === 0 || parts.includes("native")) native();
if (parts.length === 0 || parts.includes("page")) await inTheBrowser();
if (parts.includes("why")) await inTheBrowser("why");
if (parts.includes("tau")) await inTheBrowser("tau");

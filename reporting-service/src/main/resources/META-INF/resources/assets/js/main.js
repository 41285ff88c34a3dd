import "./actions.js";
import "./chart/element.js";
import "./copy.js";
import "./form/element.js";
import "./inspections.js";
import "./live.js";
import { localiseTimes } from "./times.js";

localiseTimes(document);

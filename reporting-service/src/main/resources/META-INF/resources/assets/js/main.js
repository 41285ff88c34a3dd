import "./chart/element.js";
import "./copy.js";
import "./live.js";
import { localiseTimes } from "./times.js";

localiseTimes(document);

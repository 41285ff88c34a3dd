// The libraries that the service serves from its WebJars. The versions match those in its pom.
export { default as htmx } from "/webjars/htmx.org/2.0.4/dist/htmx.esm.js";
export { default as uPlot } from "/webjars/uplot/1.6.30/dist/uPlot.esm.js";

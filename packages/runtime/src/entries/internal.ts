// What generated routers import. Applications do not: it changes with the generator.
export * from "../dispatch/internal.js";

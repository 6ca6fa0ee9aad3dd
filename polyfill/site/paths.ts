import { resolve } from "node:path";

export const repository = resolve(import.meta.dirname, "../..");

export const siteFolder = resolve(repository, "build/site");

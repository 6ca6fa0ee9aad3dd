import { testRunCommand } from "./run-suite.js";

testRunCommand(process.execPath);

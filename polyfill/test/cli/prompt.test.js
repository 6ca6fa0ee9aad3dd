import { testPrompt } from "./prompt-suite.js";

testPrompt(process.execPath);

import { expect, test } from "vitest";
import { examplesOn } from "../render/manual.js";
import { createProject, run } from "../support/project.js";
import { command } from "./command.js";

const sessions = examplesOn("node.md", "console").flatMap((text) => text.split(/^\$ /m).slice(1));

test("the commands on the page about Node print what it shows", async () => {
  const cwd = createProject({ "app.jsx": examplesOn("node.md")[0] });
  for (const session of sessions) {
    const [, args, stdout] = /^npx native-jsx (.*?)\n(.*)$/s.exec(session);
    const shell = ["-c", `"$0" "$1" ${args}`, process.execPath, command];
    expect(await run("sh", shell, { cwd })).toEqual({ status: 0, stdout, stderr: "" });
  }
  expect(sessions).toHaveLength(3);
});

test("so does the REPL", async () => {
  const lines = examplesOn("node.md", "text")[0].trimEnd().split("\n");
  const prompt = /^(?:>|\.\.\.) /;
  const input = lines.filter((line) => prompt.test(line)).map((line) => line.replace(prompt, ""));
  const options = { cwd: createProject({}), input: input.join("\n") };
  const { stdout } = await run(process.execPath, [command, "-i"], options);
  const answers = stdout.replace(/^(?:> |\.\.\. |\| )+/gm, "").trimEnd();
  expect(answers.split("\n").slice(2)).toEqual(lines.filter((line) => !prompt.test(line)));
});

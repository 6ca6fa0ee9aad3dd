import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { run } from "../support/project.js";
import { ourServer, plugins, tsserverBridge } from "./editor-session.js";
import { latest, tsconfig, typedProject } from "./support.js";

// Opens the file, then types a line into it. Neovim 0.7 waits for diagnostics and never asks for them.
const script = `
local config = vim.fn.json_decode(vim.env.SERVER)
config.root_dir = vim.fn.getcwd()
vim.cmd("edit main.tsx")
vim.lsp.buf_attach_client(0, vim.lsp.start_client(config))

local function errors(count)
  local found
  vim.wait(90000, function()
    found = vim.diagnostic.get(0, { severity = vim.diagnostic.severity.ERROR })
    return #found == count
  end)
  return vim.tbl_map(function(d) return d.lnum .. ":" .. d.col .. " " .. d.message end, found)
end

local function ask(method, line, column)
  vim.api.nvim_win_set_cursor(0, { line, column })
  local _, answer = next(vim.lsp.buf_request_sync(0, method, vim.lsp.util.make_position_params(), 90000))
  return answer.result
end

local seen = { opened = errors(1), hover = ask("textDocument/hover", 1, 7).contents.value }
vim.cmd("normal! Golink.id;")
seen.typed = errors(2)
seen.members = vim.tbl_map(function(item) return item.label end, ask("textDocument/completion", 3, 5).items)
vim.fn.writefile({ vim.fn.json_encode(seen) }, "seen.json")
`;

/** A real editor, with the TypeScript in the folder `compiler`. */
export function neovimSuite(compiler) {
  test("Neovim shows exact types", async () => {
    const files = {
      "tsconfig.json": tsconfig({ plugins }),
      "main.tsx": 'const link = <a href="x" />;\nlink.title;\n',
      "session.lua": script,
    };
    const directory = typedProject(files, compiler);
    // TypeScript is linked into the project, so tsserver must be told where its packages are.
    const options = {
      plugins: [{ name: "none", location: directory }],
      disableAutomaticTypingAcquisition: true,
    };
    const server =
      compiler === latest ? { cmd: ourServer } : { cmd: tsserverBridge, init_options: options };
    const { status, stderr } = await run(
      "nvim",
      ["--headless", "--clean", "-n", "-c", "luafile session.lua", "-c", "qa!"],
      {
        cwd: directory,
        env: {
          SERVER: JSON.stringify(server),
          XDG_CACHE_HOME: directory,
          XDG_STATE_HOME: directory,
        },
      },
    );
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
    const type = 'Element<"a", { href: string; }>';
    const seen = JSON.parse(readFileSync(join(directory, "seen.json"), "utf8"));
    expect(seen.opened).toEqual([`1:5 Property 'title' does not exist on type '${type}'.`]);
    expect(seen.hover.replace(/\s+/g, " ")).toContain(`const link: ${type}`);
    expect(seen.typed).toContain(`2:5 Property 'id' does not exist on type '${type}'.`);
    expect(seen.members).toContain("href");
  });
}

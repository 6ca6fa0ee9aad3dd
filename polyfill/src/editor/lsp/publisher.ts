import type { Diagnostic, PublishDiagnosticsParams } from "vscode-languageserver-protocol";
import type { TextDocument } from "vscode-languageserver-textdocument";

export interface PublisherHost {
  inEditor(): TextDocument[];
  diagnose(uri: string): Promise<Diagnostic[] | undefined>;
  publish(params: PublishDiagnosticsParams): void;
}

/** Sends diagnostics to an editor that does not ask for them, as TypeScript's server expects it to. */
export class Publisher {
  private readonly host: PublisherHost;
  private waiting = new Set<string>();
  private isBusy = false;

  constructor(host: PublisherHost) {
    this.host = host;
  }

  /** A change can matter to every open file. The one that has changed goes first. */
  schedule(changed?: string): void {
    const open = this.host.inEditor().map(({ uri }) => uri);
    this.waiting = new Set([...(changed ? [changed] : []), ...this.waiting, ...open]);
    if (!this.isBusy) void this.work();
  }

  private async work(): Promise<void> {
    this.isBusy = true;
    const versionOf = (uri: string): number | undefined =>
      this.host.inEditor().find((document) => document.uri === uri)?.version;
    for (let [uri] = this.waiting; uri; [uri] = this.waiting) {
      this.waiting.delete(uri);
      const version = versionOf(uri);
      const diagnostics = version === undefined ? [] : await this.host.diagnose(uri);
      if (diagnostics && version === versionOf(uri))
        this.host.publish({ uri, version, diagnostics });
    }
    this.isBusy = false;
  }
}

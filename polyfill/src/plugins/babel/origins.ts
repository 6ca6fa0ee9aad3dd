import { lastAtOrBefore } from "../../compile/desugar/search.ts";
import type { Span } from "../../syntax/nodes.ts";
import type { PieceListener } from "../../text/splicer.ts";

interface Piece {
  outputStart: number;
  sourceStart: number;
  copied: boolean;
}

/** Leads offsets in the desugarer's output back to the source. Unlike a source map, it knows ends. */
export class Origins {
  private readonly pieces: Piece[] = [];
  private readonly elementEnds = new Map<number, number>();

  readonly addPiece: PieceListener = (outputStart, sourceStart, _length, copied) => {
    this.pieces.push({ outputStart, sourceStart, copied });
  };

  addElement({ start, end }: Span): void {
    this.elementEnds.set(start, end);
  }

  private pieceAt(offset: number): Piece {
    return this.pieces[lastAtOrBefore(this.pieces, offset, (piece) => piece.outputStart)] as Piece;
  }

  /** Whether the desugarer wrote all of `span` in one go, so that it holds nothing of the user's. */
  isWritten({ start, end }: Span): boolean {
    const piece = this.pieceAt(start);
    return !piece.copied && piece === this.pieceAt(end - 1);
  }

  start(offset: number): number {
    const { outputStart, sourceStart, copied } = this.pieceAt(offset);
    return copied ? sourceStart + offset - outputStart : sourceStart;
  }

  end(offset: number): number {
    const last = this.start(offset - 1);
    return (!this.pieceAt(offset - 1).copied && this.elementEnds.get(last)) || last + 1;
  }
}

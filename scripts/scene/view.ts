export interface View {
  /** The width of the window that the scene is laid out for. */
  width: number;
  /** Pixels drawn for each pixel of the scene. */
  zoom?: number;
  /** measure: pictures are only boxes, and long words stick out so that they can be found. */
  purpose: "measure" | "picture" | "pdf";
  /** A page of fixed size, whose lines must break alike in every format. */
  isPage?: boolean;
  /** Long words break while measuring too, as they do when drawn. */
  breaksWords?: boolean;
  /** The pixel ratio that the engine is given, by which it rounds. */
  density?: number;
  /** In a PDF, how many pixels below the document's top the node stands. */
  top?: number;
  /** How far past its edges a designed page is drawn, for the print shop. */
  bleed?: number;
}

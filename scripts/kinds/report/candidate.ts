import type { VisualFields } from "./schema.ts";

/** A visual that the source has the content for. */
export interface Candidate {
  fields: VisualFields;
  /** A line of the block that it follows. */
  line: number;
  chapter: number;
  /** What it adds to the text, from about 5 to 10. */
  worth: number;
  /** The same for those that come from passages which are built alike. */
  build: string;
}

/** The type by the name under which it can be allowed or excluded. */
export const nameOf = ({ fields }: Candidate): string => (fields.type === "chart" ? fields.chart_type : fields.type);

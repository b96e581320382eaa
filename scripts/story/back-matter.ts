const BACK_MATTER =
  /^(?:[\d.\s]*)(?:references|sources|bibliography|footnotes|notes|acknowledge?ments?|credits|thanks|appendix\b.*|glossary|(?:table of )?contents|about (?:the authors?|us)|(?:press|media) contacts?|pressekontakt|über uns|further reading|related\b.*|licen[sc]e|quellen\w*|literatur\w*|anhang\b.*|danksagung|fußnoten|glossar|inhalt\w*|impressum|参考\S*|致谢|附录\S*|目录)$/i;

// The paragraph that ends every press release.
const BOILERPLATE = /^(?:About|Über) (?:die |das |den )?[A-ZÄÖÜ][\w&.-]*(?: [A-Z][\w&.-]*){0,2}$/;

/** Whether a chapter serves the document, not its argument. */
export const isBackMatter = (heading: string): boolean => BACK_MATTER.test(heading.trim()) || BOILERPLATE.test(heading);

export const isReferences = (heading: string): boolean =>
  /^[\d.\s]*(?:references|sources|bibliography|quellen\w*|literatur\w*|参考\S*)$/i.test(heading.trim());

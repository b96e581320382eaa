// What `--help` ends with.
export const EXAMPLES: Record<string, string[]> = {
  briefsmith: [
    "make story.md --as web --theme boardroom --to html,pdf",
    "make old-deck.pptx --as slides --to pptx",
    "make report.docx --as report --to pdf --open",
    "render --help",
  ],
  find: ["find", "find ../reports --json"],
  analyze: ["analyze story.md", "analyze part-1.docx part-2.pdf --join"],
  draft: ["draft story.md --as slides --max-slides 10", "draft scores.csv --as big-block --score-scale 1-10"],
  check: ["check web-brief.md --fix", "check web-brief.md --source story.md --strict --json"],
  render: ["render presentation-brief.md --to pptx,pdf --audience", "render web-brief.md --watch --open"],
  make: ["make story.md --as storyboard --poster-size A2 --to pdf", "make post.txt --as carousel --handle @us"],
  preview: ["preview web-brief.md --themes all --open", "preview presentation-brief.md --slide 3"],
  push: ["push big-block-brief.md --to excalidraw -- npx mcp-excalidraw-server"],
  themes: ["themes --for story.md"],
  schema: ["schema web", "schema slides chart", "schema design"],
  review: ["review --criteria slides", "review verdict.json"],
};

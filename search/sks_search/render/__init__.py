"""Results as text, JSON, Markdown, LaTeX, SVG and HTML. Nothing here decides anything."""

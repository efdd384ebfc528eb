"""The generated reports: what goes into them, and their pages."""

"""What a question is about: one dance, or whole finals."""

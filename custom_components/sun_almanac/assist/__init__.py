"""What the tools for language models may tell, and their answers."""

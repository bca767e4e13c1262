"""Reading and following entities that belong to other integrations."""

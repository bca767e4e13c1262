"""What triggers and conditions are built from."""

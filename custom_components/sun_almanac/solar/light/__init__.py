"""How much light arrives."""

"""Which rules are in force, and what is waived."""

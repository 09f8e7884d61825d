"""The pin table of the main connector, and what each pin is for."""
